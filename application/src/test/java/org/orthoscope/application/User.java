package org.orthoscope.application;

import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.MenuSelectionManager;
import javax.swing.text.JTextComponent;

/**
 * Works the desktop from inside its process. Buttons are found by their words, and other components by their {@link
 * Component#getName name}. Each step waits until it can be done, so a scenario needs no pauses.
 */
final class User {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Path folder;

    User(Path folder) {
        this.folder = folder;
    }

    /** A file that the test put in the desktop's folder. */
    Path file(String name) {
        return folder.resolve(name);
    }

    /** Touching Swing before the platform has would start the event thread with the wrong class loader. */
    void awaitDesktop() throws InterruptedException {
        while (Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().startsWith("AWT-EventQueue"))) {
            Thread.sleep(100);
        }
        find(JComponent.class, "the main window", named("intendedUse"));
    }

    /** Presses a button, or an item of the menu that is open. */
    void click(String words) {
        AbstractButton button = find(AbstractButton.class, words, it -> it.isEnabled() && words.equals(it.getText()));
        press(button);
    }

    void clickNamed(String name) {
        press(find(AbstractButton.class, name, named(name).and(Component::isEnabled)));
    }

    /** The words of each menu's items, as they are once it has been opened. */
    Map<String, List<String>> menus() {
        JMenuBar bar = find(JMenuBar.class, "the menu bar", any -> true);
        return onEventThread(() -> {
            Map<String, List<String>> menus = new LinkedHashMap<>();
            for (Component child : bar.getComponents()) {
                if (child instanceof JMenu menu && menu.isShowing()) {
                    menu.doClick(0);
                    menus.put(
                            menu.getText(),
                            Stream.of(menu.getMenuComponents())
                                    .filter(JMenuItem.class::isInstance)
                                    .map(User::textOf)
                                    .toList());
                    MenuSelectionManager.defaultManager().clearSelectedPath();
                }
            }
            return menus;
        });
    }

    void chooseFromMenu(String menu, String item) {
        JMenu found = find(JMenu.class, menu, it -> menu.equals(it.getText()));
        EventQueue.invokeLater(found::doClick);
        click(item);
    }

    /** Presses and releases a key, as a foot pedal does. */
    void press(int keyCode) {
        Component window = find(JComponent.class, "the main window", named("intendedUse"));
        for (int id : new int[] {KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED}) {
            var event = new KeyEvent(window, id, System.currentTimeMillis(), 0, keyCode, KeyEvent.CHAR_UNDEFINED);
            EventQueue.invokeLater(() -> window.dispatchEvent(event));
        }
    }

    /** Presses a key in a component, whether or not the display has given it the focus. */
    void press(String name, int keyCode) {
        Component target = find(Component.class, name, named(name));
        var event = new KeyEvent(target, KeyEvent.KEY_PRESSED, 0, 0, keyCode, KeyEvent.CHAR_UNDEFINED);
        EventQueue.invokeLater(
                () -> KeyboardFocusManager.getCurrentKeyboardFocusManager().redispatchEvent(target, event));
    }

    static boolean isShowing(String name) {
        return onEventThread(() -> showing().anyMatch(named(name)));
    }

    void type(String name, String text) {
        JTextComponent field = find(JTextComponent.class, name, named(name));
        EventQueue.invokeLater(() -> field.setText(text));
    }

    /** Answers the file chooser that is open. */
    void pickFiles(Path... files) {
        JFileChooser chooser = find(JFileChooser.class, "a file chooser", any -> true);
        EventQueue.invokeLater(() -> {
            chooser.setSelectedFiles(Stream.of(files).map(Path::toFile).toArray(File[]::new));
            chooser.approveSelection();
        });
    }

    /** Selects the first row of a list that shows these words. */
    void selectRow(String name, String words) {
        JList<?> list =
                find(JList.class, name + " with " + words, it -> named(name).test(it) && rowOf(it, words) >= 0);
        EventQueue.invokeLater(() -> list.setSelectedIndex(rowOf(list, words)));
    }

    /** Waits until a component of this name shows all these words. A canvas shows its banners, a list its selected row. */
    void sees(String name, String... words) {
        find(
                Component.class,
                name + " with " + List.of(words),
                named(name).and(it -> Stream.of(words).allMatch(part -> shows(textOf(it), part))));
    }

    /** The words that a component shows now. */
    String reads(String name) {
        Component component = find(Component.class, name, named(name));
        return onEventThread(() -> textOf(component));
    }

    /** What a component paints, for a check of the picture itself. */
    BufferedImage looksAt(String name) {
        Component component = find(Component.class, name, named(name));
        return onEventThread(() -> paint(component));
    }

    /** On the event thread. */
    static BufferedImage paint(Component component) {
        var image = new BufferedImage(component.getWidth(), component.getHeight(), BufferedImage.TYPE_INT_RGB);
        component.paint(image.getGraphics());
        return image;
    }

    /** Does not wait, since the button may open a modal dialog. */
    private static void press(AbstractButton button) {
        EventQueue.invokeLater(() -> {
            MenuSelectionManager.defaultManager().clearSelectedPath();
            button.doClick(0);
        });
    }

    /** Whole words only: UNCORRECTED must not pass for CORRECTED. */
    static boolean shows(String text, String words) {
        return Pattern.compile("(?<!\\w)" + Pattern.quote(words) + "(?!\\w)")
                .matcher(text)
                .find();
    }

    static Predicate<Component> named(String name) {
        return component -> name.equals(component.getName());
    }

    static <T extends Component> T find(Class<T> type, String what, Predicate<? super T> test) {
        long start = System.nanoTime();
        while (System.nanoTime() - start < PATIENCE.toNanos()) {
            Optional<T> found = onEventThread(() -> showing()
                    .filter(type::isInstance)
                    .map(type::cast)
                    .filter(test)
                    .findFirst());
            if (found.isPresent()) {
                return found.get();
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
        throw new AssertionError("Did not find " + what + " among:\n" + onEventThread(User::describeScreen));
    }

    private static String describeScreen() {
        return showing()
                .filter(component -> !textOf(component).isBlank())
                .map(component -> component.getName() + ": " + textOf(component))
                .collect(Collectors.joining("\n"));
    }

    private static Stream<Component> showing() {
        return Stream.of(Window.getWindows()).flatMap(User::withDescendants).filter(Component::isShowing);
    }

    private static Stream<Component> withDescendants(Component component) {
        Component[] children = component instanceof Container container ? container.getComponents() : new Component[0];
        return Stream.concat(Stream.of(component), Stream.of(children).flatMap(User::withDescendants));
    }

    private static String textOf(Component component) {
        String text;
        if (component instanceof JLabel label) {
            text = label.getText();
        } else if (component instanceof AbstractButton button) {
            text = button.getText();
        } else if (component instanceof JTextComponent field) {
            text = field.getText();
        } else if (component instanceof JList<?> list) {
            text = list.isSelectionEmpty() ? "" : textOfRow(list, list.getSelectedIndex());
        } else {
            var context = component.getAccessibleContext();
            text = context == null ? "" : context.getAccessibleDescription();
        }
        return Objects.requireNonNullElse(text, "");
    }

    private static int rowOf(JList<?> list, String words) {
        return IntStream.range(0, list.getModel().getSize())
                .filter(row -> shows(textOfRow(list, row), words))
                .findFirst()
                .orElse(-1);
    }

    private static <T> String textOfRow(JList<T> list, int row) {
        T value = list.getModel().getElementAt(row);
        return withDescendants(list.getCellRenderer().getListCellRendererComponent(list, value, row, false, false))
                .map(User::textOf)
                .collect(Collectors.joining(" "));
    }

    static <T> T onEventThread(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, EventQueue::invokeLater).join();
    }
}
