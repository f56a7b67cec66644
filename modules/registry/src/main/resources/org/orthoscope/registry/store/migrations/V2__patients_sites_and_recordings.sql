-- Only adds tables: H2 alters one by copying it, which a crash could leave half done.
-- A procedure or snapshot may have no row of details. It then has no name, note or site.

CREATE TABLE IF NOT EXISTS procedure_detail (
    id           BIGINT        PRIMARY KEY REFERENCES clinical_procedure (id),
    -- Given by the station before the registry has heard of it, so that a repeated delivery changes nothing.
    uid          VARCHAR(36)   NOT NULL UNIQUE,
    -- The DICOM study. It is renewed when the patient changes, since a study has one patient.
    study_uid    VARCHAR(36)   NOT NULL,
    patient_name VARCHAR(100)  NOT NULL,
    birth_date   DATE,
    ended_at     TIMESTAMP WITH TIME ZONE,
    note         VARCHAR(2000) NOT NULL
);

CREATE TABLE IF NOT EXISTS snapshot_detail (
    id   BIGINT       PRIMARY KEY REFERENCES snapshot (id),
    uid  VARCHAR(36)  NOT NULL UNIQUE,
    site VARCHAR(100) NOT NULL
);

-- Numbered in one series with the snapshots. The video is a file at the station, named after the uid.
CREATE TABLE IF NOT EXISTS recording (
    id             BIGINT       PRIMARY KEY,
    uid            VARCHAR(36)  NOT NULL UNIQUE,
    procedure_id   BIGINT       NOT NULL REFERENCES clinical_procedure (id),
    taken_at       TIMESTAMP WITH TIME ZONE NOT NULL,
    -- Null while it runs, and after a crash.
    length_ms      BIGINT,
    scope_id       BIGINT       REFERENCES scope (id),
    calibration_id BIGINT       REFERENCES calibration (id),
    simulated      BOOLEAN      NOT NULL,
    -- One a line.
    cautions       VARCHAR      NOT NULL,
    site           VARCHAR(100) NOT NULL
);
CREATE INDEX IF NOT EXISTS recording_by_procedure ON recording (procedure_id);

CREATE TABLE IF NOT EXISTS site (
    id   BIGINT       PRIMARY KEY,
    name VARCHAR(100) NOT NULL
);

CREATE TABLE IF NOT EXISTS letterhead (
    id          BIGINT       PRIMARY KEY CHECK (id = 1),
    clinic_name VARCHAR(100) NOT NULL
);

-- The scopes whose calibration follows their field stop.
CREATE TABLE IF NOT EXISTS rigid_telescope (
    id BIGINT PRIMARY KEY REFERENCES scope (id)
);
