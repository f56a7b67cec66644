package org.orthoscope.registry.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.picture.Picture;

/** Large values as the tables hold them: pictures as PNG, and each value with a checksum beside it. */
final class Stored {
    private Stored() {}

    static long checksum(byte[] bytes) {
        var crc = new CRC32();
        crc.update(bytes);
        return crc.getValue();
    }

    static long checksum(String text) {
        return checksum(text.getBytes(StandardCharsets.UTF_8));
    }

    /** @param name what to call the value in a message */
    static String text(ResultSet row, String name) throws SQLException, UnusableInput {
        String content = row.getString("content");
        require(checksum(content), row, name);
        return content;
    }

    /** Still encoded, since decoding is too slow to do inside a transaction. */
    static byte[] png(ResultSet row, String name) throws SQLException, UnusableInput {
        byte[] png = row.getBytes("png");
        require(checksum(png), row, name);
        return png;
    }

    /** The streams are cached in memory, because ImageIO would put a patient's picture in a temporary file. */
    static byte[] encode(Picture picture) {
        var bytes = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(picture.asImage(), "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static Picture decode(byte[] png) {
        try {
            return Picture.of(ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(png))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void require(long checksum, ResultSet row, String name) throws SQLException, UnusableInput {
        if (checksum != row.getLong("crc32")) {
            throw new UnusableInput(
                    name + " is damaged in the registry. Restore a backup.", new EmbeddedDatabase.Damage());
        }
    }
}
