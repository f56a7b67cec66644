-- H2 commits after each of these statements, so each must be safe to repeat after a crash.

CREATE TABLE IF NOT EXISTS scope (
    -- The serial in the form in which serials are compared.
    serial_key VARCHAR(400) PRIMARY KEY,
    serial     VARCHAR(100) NOT NULL,
    model      VARCHAR(100) NOT NULL,
    status     VARCHAR(20)  NOT NULL CHECK (status = 'IN_SERVICE' OR status = 'IN_REPAIR' OR status = 'RETIRED'),
    simulated  BOOLEAN      NOT NULL
);

-- Rows are only ever added.
CREATE TABLE IF NOT EXISTS calibration (
    id           BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    serial_key   VARCHAR(400) NOT NULL REFERENCES scope (serial_key),
    frame_width  INTEGER      NOT NULL,
    frame_height INTEGER      NOT NULL,
    verdict      VARCHAR(10)  NOT NULL,
    saved_at     TIMESTAMP WITH TIME ZONE NOT NULL
);

-- The calibration file's text. It is large, and kept apart so that a list never reads it.
CREATE TABLE IF NOT EXISTS calibration_file (
    id      BIGINT PRIMARY KEY REFERENCES calibration (id),
    content VARCHAR NOT NULL
);
