package org.orthoscope.workbench;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.event.ChangeListener;
import org.orthoscope.capture.Setting;
import org.orthoscope.capture.Source;
import org.orthoscope.capture.Sources;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.workbench.SharedFeed.Choice;

/** A button that names the shared feed's source, and drops a menu of the others. Each window may have one. */
public final class SourceChooser extends JButton {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_NAME = 30;

    private final transient SharedFeed feed = SharedFeed.getDefault();
    private final transient ChangeListener onChange = event -> showChoice();

    public SourceChooser() {
        PlainText.literal(this).setName("source");
        addActionListener(event -> dropMenu());
        showChoice();
    }

    @Override
    public void addNotify() {
        super.addNotify();
        feed.changes().addChangeListener(onChange);
        showChoice();
    }

    @Override
    public void removeNotify() {
        feed.changes().removeChangeListener(onChange);
        super.removeNotify();
    }

    private void showChoice() {
        setText(feed.choice()
                        .map(choice -> "Source: " + shortened(choice.source().name()))
                        .orElse("Choose a source")
                + "  ▾");
    }

    private static String shortened(String name) {
        return name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 1) + "…" : name;
    }

    private void dropMenu() {
        var menu = new JPopupMenu();
        feed.devices().forEach(device -> menu.add(entryFor(device)));
        if (menu.getComponentCount() > 0) {
            menu.addSeparator();
        }
        menu.add("Find cameras and frame grabbers").addActionListener(event -> findCameras());
        menu.add("Open a picture file…").addActionListener(event -> openPicture());
        menu.add("Open a video file…").addActionListener(event -> openVideo());
        menu.add("Open a folder of pictures…").addActionListener(event -> openFolder());
        menu.addSeparator();
        feed.choice()
                .ifPresent(choice -> choice.source().settings(choice.size()).stream()
                        .filter(setting -> setting.options().size() > 1)
                        .forEach(setting -> menu.add(entryFor(setting, choice))));
        var deinterlace = new JCheckBoxMenuItem("Deinterlace", feed.deinterlacing());
        deinterlace.setToolTipText("Turn this on if moving edges look like a comb.");
        deinterlace.addActionListener(event -> feed.setDeinterlacing(deinterlace.isSelected()));
        menu.add(deinterlace);
        menu.show(this, 0, getHeight());
    }

    private JMenuItem entryFor(Setting setting, Choice choice) {
        JMenu options = PlainText.literal(new JMenu());
        options.setText(setting.name() + ": " + wordFor(setting.chosen()));
        for (String option :
                Stream.concat(Stream.of(""), setting.options().stream()).toList()) {
            JMenuItem item = PlainText.literal(new JRadioButtonMenuItem());
            item.setText(wordFor(option));
            item.setSelected(option.equals(setting.chosen()));
            item.addActionListener(event ->
                    feed.choose(new Choice(choice.source().with(setting.name(), option), choice.size())));
            options.add(item);
        }
        return options;
    }

    private static String wordFor(String option) {
        return option.isEmpty() ? "Automatic" : option;
    }

    private JMenuItem entryFor(Source found) {
        // The device that plays keeps its settings at another size.
        Source device = feed.choice()
                .map(Choice::source)
                .filter(playing -> playing.deviceId().equals(found.deviceId()))
                .orElse(found);
        if (device.sizes().size() == 1) {
            return item(device.name(), new Choice(device, device.sizes().get(0)));
        }
        JMenu sizes = PlainText.literal(new JMenu());
        sizes.setText(device.name());
        device.sizes().stream()
                .sorted(Comparator.comparingInt(FrameSize::pixelCount).reversed())
                .forEach(size -> sizes.add(item(size.toString(), new Choice(device, size))));
        return sizes;
    }

    private JMenuItem item(String text, Choice choice) {
        JMenuItem item = PlainText.literal(new JRadioButtonMenuItem());
        item.setText(text);
        item.setSelected(feed.choice()
                .filter(now -> now.source().id().equals(choice.source().id())
                        && now.size().equals(choice.size()))
                .isPresent());
        item.addActionListener(event -> feed.choose(choice));
        return item;
    }

    private void findCameras() {
        Jobs.run("Finding cameras", progress -> Sources.cameras(), cameras -> {
            feed.setCameras(cameras);
            if (cameras.isEmpty()) {
                Messages.show("Finding cameras", "No camera or frame grabber was found. Plug one in and try again.");
            } else if (isShowing()) {
                dropMenu();
            }
        });
    }

    private void openVideo() {
        FileDialogs.video(this, "Open a video file")
                .ifPresent(file -> Jobs.run("Opening the video", progress -> Sources.video(file), feed::choose));
    }

    private void openFolder() {
        FileDialogs.open(this, "Open a folder of pictures", "Folders", List.of())
                .ifPresent(folder -> Jobs.run("Opening the folder", progress -> Sources.folder(folder), feed::choose));
    }

    private void openPicture() {
        for (Path file : FileDialogs.pictures(this, "Open a picture file", false)) {
            Jobs.run("Opening the picture", progress -> Sources.picture(file), feed::choose);
        }
    }
}
