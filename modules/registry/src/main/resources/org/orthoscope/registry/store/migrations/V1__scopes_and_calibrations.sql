-- Runs on H2 and on PostgreSQL. H2 commits after each statement, so each must be safe to repeat after a crash.
-- Every table has a numeric id, by which a backup reads it in pages.

-- One row. Every change starts by raising the revision, which makes the writers of all stations take turns.
CREATE TABLE IF NOT EXISTS clinic (
    id            BIGINT  PRIMARY KEY CHECK (id = 1),
    revision      BIGINT  NOT NULL,
    interval_days INTEGER NOT NULL,
    grace_days    INTEGER NOT NULL,
    -- The last numbers given out. People quote these, so none is ever given twice.
    last_calibration BIGINT NOT NULL,
    last_procedure   BIGINT NOT NULL,
    last_snapshot    BIGINT NOT NULL,
    last_measurement BIGINT NOT NULL
);
INSERT INTO clinic SELECT 1, 0, 180, 14, 0, 0, 0, 0 WHERE NOT EXISTS (SELECT 1 FROM clinic);

CREATE TABLE IF NOT EXISTS scope (
    id                  BIGINT        PRIMARY KEY,
    -- The serial in the form in which serials are compared.
    serial_key          VARCHAR(400)  NOT NULL UNIQUE,
    serial              VARCHAR(100)  NOT NULL,
    make                VARCHAR(100)  NOT NULL,
    model               VARCHAR(100)  NOT NULL,
    kind                VARCHAR(100)  NOT NULL,
    outer_diameter_mm   DOUBLE PRECISION,
    channel_diameter_mm DOUBLE PRECISION,
    location            VARCHAR(100)  NOT NULL,
    acquired            DATE,
    notes               VARCHAR(2000) NOT NULL,
    status              VARCHAR(20)   NOT NULL CHECK (status = 'IN_SERVICE' OR status = 'IN_REPAIR' OR status = 'RETIRED'),
    simulated           BOOLEAN       NOT NULL,
    revision            BIGINT        NOT NULL
);

-- Rows are only ever added. What befalls a calibration later is in the three tables after it.
CREATE TABLE IF NOT EXISTS calibration (
    id           BIGINT       PRIMARY KEY,
    scope_id     BIGINT       NOT NULL REFERENCES scope (id),
    frame_width  INTEGER      NOT NULL,
    frame_height INTEGER      NOT NULL,
    mode_name    VARCHAR(100) NOT NULL,
    verdict      VARCHAR(10)  NOT NULL,
    saved_at     TIMESTAMP WITH TIME ZONE NOT NULL,
    saved_by     VARCHAR(100) NOT NULL,
    rms_px       DOUBLE PRECISION,
    bound_px     DOUBLE PRECISION,
    coverage     DOUBLE PRECISION
);
CREATE INDEX IF NOT EXISTS calibration_by_scope ON calibration (scope_id);

CREATE TABLE IF NOT EXISTS active_calibration (
    id           BIGINT       PRIMARY KEY REFERENCES calibration (id),
    scope_id     BIGINT       NOT NULL REFERENCES scope (id),
    frame_width  INTEGER      NOT NULL,
    frame_height INTEGER      NOT NULL,
    mode_key     VARCHAR(400) NOT NULL,
    UNIQUE (scope_id, frame_width, frame_height, mode_key)
);

CREATE TABLE IF NOT EXISTS revocation (
    id         BIGINT        PRIMARY KEY REFERENCES calibration (id),
    revoked_at TIMESTAMP WITH TIME ZONE NOT NULL,
    revoked_by VARCHAR(100)  NOT NULL,
    reason     VARCHAR(2000) NOT NULL
);

-- The first return from repair after a calibration.
CREATE TABLE IF NOT EXISTS lapse (
    id          BIGINT PRIMARY KEY REFERENCES calibration (id),
    repaired_at TIMESTAMP WITH TIME ZONE NOT NULL
);

-- Large values have tables of their own, so that a list never reads them.
CREATE TABLE IF NOT EXISTS calibration_file (
    id      BIGINT  PRIMARY KEY REFERENCES calibration (id),
    content VARCHAR NOT NULL,
    -- H2 checks a page's header but not its content, and one wrong digit would still be a lens.
    crc32   BIGINT  NOT NULL
);

CREATE TABLE IF NOT EXISTS calibration_picture (
    id             BIGINT PRIMARY KEY,
    calibration_id BIGINT NOT NULL REFERENCES calibration (id),
    png            BYTEA  NOT NULL,
    crc32          BIGINT NOT NULL
);
CREATE INDEX IF NOT EXISTS picture_by_calibration ON calibration_picture (calibration_id);

CREATE TABLE IF NOT EXISTS clinical_procedure (
    id          BIGINT       PRIMARY KEY,
    started_at  TIMESTAMP WITH TIME ZONE NOT NULL,
    started_by  VARCHAR(100) NOT NULL,
    patient_id  VARCHAR(100),
    patient_key VARCHAR(400)
);
CREATE INDEX IF NOT EXISTS procedure_by_patient ON clinical_procedure (patient_key);

CREATE TABLE IF NOT EXISTS snapshot (
    id             BIGINT  PRIMARY KEY,
    procedure_id   BIGINT  NOT NULL REFERENCES clinical_procedure (id),
    taken_at       TIMESTAMP WITH TIME ZONE NOT NULL,
    scope_id       BIGINT  REFERENCES scope (id),
    calibration_id BIGINT  REFERENCES calibration (id),
    simulated      BOOLEAN NOT NULL,
    -- One a line.
    cautions       VARCHAR NOT NULL
);
CREATE INDEX IF NOT EXISTS snapshot_by_procedure ON snapshot (procedure_id);

CREATE TABLE IF NOT EXISTS snapshot_picture (
    id    BIGINT PRIMARY KEY REFERENCES snapshot (id),
    png   BYTEA  NOT NULL,
    crc32 BIGINT NOT NULL
);

CREATE TABLE IF NOT EXISTS measurement (
    id          BIGINT       PRIMARY KEY,
    snapshot_id BIGINT       NOT NULL REFERENCES snapshot (id),
    saved_at    TIMESTAMP WITH TIME ZONE NOT NULL,
    saved_by    VARCHAR(100) NOT NULL,
    content     VARCHAR      NOT NULL,
    crc32       BIGINT       NOT NULL,
    supersedes  BIGINT       UNIQUE REFERENCES measurement (id)
);
CREATE INDEX IF NOT EXISTS measurement_by_snapshot ON measurement (snapshot_id);

-- Objects of known size, which give a picture its scale.
CREATE TABLE IF NOT EXISTS instrument (
    id      BIGINT           PRIMARY KEY,
    name    VARCHAR(100)     NOT NULL,
    size_mm DOUBLE PRECISION NOT NULL
);

-- Rows are only ever added, and none names a patient.
CREATE TABLE IF NOT EXISTS audit_entry (
    id       BIGINT       PRIMARY KEY,
    made_at  TIMESTAMP WITH TIME ZONE NOT NULL,
    made_by  VARCHAR(100) NOT NULL,
    action   VARCHAR(40)  NOT NULL,
    scope_id BIGINT       REFERENCES scope (id),
    detail   VARCHAR      NOT NULL
);
CREATE INDEX IF NOT EXISTS audit_by_scope ON audit_entry (scope_id);
