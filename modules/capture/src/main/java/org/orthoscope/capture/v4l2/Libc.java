package org.orthoscope.capture.v4l2;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.orthoscope.base.Home;
import org.orthoscope.base.UnusableInput;

/** The system calls of a 64-bit Linux, through JNA. */
final class Libc implements SystemCalls {
    /** O_RDWR, O_NONBLOCK and O_CLOEXEC. */
    private static final int OPEN_FLAGS = 0x2 | 0x800 | 0x80000;

    private static final int READ_AND_WRITE = 3;
    private static final int SHARED = 1;

    private final NativeLibrary process;

    Libc() throws UnusableInput {
        System.getProperties()
                .putIfAbsent(
                        "jna.tmpdir", Home.folder().resolve("cache/native/jna").toString());
        try {
            process = NativeLibrary.getProcess();
        } catch (LinkageError e) {
            throw new UnusableInput(
                    "The capture driver does not load. Check that " + Home.folder()
                            + " is writable and allows programs to run.",
                    e);
        }
        if (Native.POINTER_SIZE != Long.BYTES) {
            throw new UnusableInput("The capture driver needs a 64-bit Java.");
        }
    }

    boolean loads(String library) {
        try {
            NativeLibrary.getInstance(library);
            return true;
        } catch (UnsatisfiedLinkError absent) {
            return false;
        }
    }

    @Override
    public List<String> nodes() {
        String[] names = new File("/dev").list();
        return names == null ? List.of() : List.of(names);
    }

    /** A node's device is a USB interface, whose parent has the serial number. */
    @Override
    public String serial(String node) {
        try {
            return Files.readString(Path.of("/sys/class/video4linux", node, "device/../serial"))
                    .strip();
        } catch (IOException none) {
            return "";
        }
    }

    @Override
    public int open(String path) {
        return call("open", path, OPEN_FLAGS, 0);
    }

    @Override
    public int ioctl(int file, long request, ByteBuffer structure) {
        byte[] bytes = new byte[structure.capacity()];
        structure.get(0, bytes);
        int result = call("ioctl", file, request, bytes);
        structure.put(0, bytes);
        return result;
    }

    @Override
    public Optional<ByteBuffer> map(int file, long offset, int length) {
        Pointer start = process.getFunction("mmap")
                .invokePointer(new Object[] {0L, (long) length, READ_AND_WRITE, SHARED, file, offset});
        return Pointer.nativeValue(start) == -1 ? Optional.empty() : Optional.of(start.getByteBuffer(0, length));
    }

    @Override
    public void unmap(ByteBuffer mapped) {
        call("munmap", Native.getDirectBufferPointer(mapped), (long) mapped.capacity());
    }

    @Override
    public void close(int file) {
        call("close", file);
    }

    private int call(String name, Object... arguments) {
        Function function = process.getFunction(name);
        int result = function.invokeInt(arguments);
        return result < 0 ? -Native.getLastError() : result;
    }
}
