package org.orthoscope.workbench;

import java.awt.Component;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jspecify.annotations.Nullable;
import org.orthoscope.capture.MediaFiles;

/** Asks the user for files. The folder is remembered until the desktop closes, and never written down. */
public final class FileDialogs {
    private static @Nullable File folder;

    private FileDialogs() {}

    /** The pictures chosen; none if the user cancels. */
    public static List<Path> pictures(Component parent, String title, boolean several) {
        JFileChooser chooser = chooser(title, "Pictures", MediaFiles.PICTURE_EXTENSIONS);
        chooser.setMultiSelectionEnabled(several);
        return opened(parent, chooser);
    }

    /** Asks for a video file. */
    public static Optional<Path> video(Component parent, String title) {
        return open(parent, title, "Videos", MediaFiles.VIDEO_EXTENSIONS);
    }

    /** One file or folder of a kind. */
    public static Optional<Path> open(Component parent, String title, String kind, List<String> extensions) {
        JFileChooser chooser = chooser(title, kind, extensions);
        chooser.setFileSelectionMode(extensions.isEmpty() ? JFileChooser.DIRECTORIES_ONLY : JFileChooser.FILES_ONLY);
        return opened(parent, chooser).stream().findFirst();
    }

    /** Any folder, or a file of a kind. */
    public static Optional<Path> openFileOrFolder(
            Component parent, String title, String kind, List<String> extensions) {
        JFileChooser chooser = chooser(title, kind, extensions);
        chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
        return opened(parent, chooser).stream().findFirst();
    }

    /**
     * A file to write, which the user has agreed to replace if it exists.
     *
     * @param name a suggestion without the extension; it may hold a user's text
     */
    public static Optional<Path> save(Component parent, String title, String name, String extension) {
        JFileChooser chooser = chooser(title, extension.toUpperCase(Locale.ROOT) + " files", List.of(extension));
        chooser.setSelectedFile(new File(name.replaceAll("[^\\p{L}\\p{N} ._-]", "_") + "." + extension));
        while (chooser.showSaveDialog(parent) == JFileChooser.APPROVE_OPTION) {
            folder = chooser.getCurrentDirectory();
            File chosen = chooser.getSelectedFile();
            File file = chosen.getName().toLowerCase(Locale.ROOT).endsWith("." + extension)
                    ? chosen
                    : new File(chosen + "." + extension);
            if (!file.exists()
                    || JOptionPane.showConfirmDialog(
                                    parent,
                                    PlainText.label(file.getName() + " exists. Replace it?"),
                                    title,
                                    JOptionPane.YES_NO_OPTION)
                            == JOptionPane.YES_OPTION) {
                return Optional.of(file.toPath());
            }
        }
        return Optional.empty();
    }

    private static JFileChooser chooser(String title, String kind, List<String> extensions) {
        JFileChooser chooser = new JFileChooser(folder);
        chooser.setDialogTitle(title);
        if (!extensions.isEmpty()) {
            chooser.setFileFilter(new FileNameExtensionFilter(kind, extensions.toArray(String[]::new)));
        }
        return chooser;
    }

    private static List<Path> opened(Component parent, JFileChooser chooser) {
        if (chooser.showOpenDialog(parent) != JFileChooser.APPROVE_OPTION) {
            return List.of();
        }
        folder = chooser.getCurrentDirectory();
        Stream<File> files = chooser.isMultiSelectionEnabled()
                ? Stream.of(chooser.getSelectedFiles())
                : Stream.of(chooser.getSelectedFile());
        return files.map(File::toPath).toList();
    }
}
