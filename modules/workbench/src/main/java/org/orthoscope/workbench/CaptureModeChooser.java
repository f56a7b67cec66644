package org.orthoscope.workbench;

import java.util.Comparator;
import java.util.Set;
import java.util.TreeSet;
import javax.swing.JButton;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.event.ChangeListener;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.CaptureMode;
import org.orthoscope.registry.Names;

/** A button that names the station's capture mode, and drops a menu of the selected scope's others. */
public final class CaptureModeChooser extends JButton {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_NAME = 24;

    private final transient SelectedScope selection = SelectedScope.getDefault();
    private final transient ChangeListener onChange = event -> showChoice();
    private final boolean offersNew;

    private CaptureModeChooser(boolean offersNew) {
        this.offersNew = offersNew;
        PlainText.literal(this).setName("captureMode");
        setToolTipText("The processor or zoom setting in use. Each has a calibration of its own.");
        addActionListener(event -> dropMenu());
        showChoice();
    }

    /** Hidden while the station and the scope know only the standard mode. */
    public static CaptureModeChooser forViewing() {
        return new CaptureModeChooser(false);
    }

    /** Always shown, and lets the user name a new mode. */
    public static CaptureModeChooser forCalibrating() {
        return new CaptureModeChooser(true);
    }

    @Override
    public void addNotify() {
        super.addNotify();
        selection.changes().addChangeListener(onChange);
        showChoice();
    }

    @Override
    public void removeNotify() {
        selection.changes().removeChangeListener(onChange);
        super.removeNotify();
    }

    private void showChoice() {
        String name = selection.modeName();
        setText("Mode: " + (name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 1) + "…" : name) + "  ▾");
        setVisible(offersNew || names().size() > 1);
    }

    private Set<String> names() {
        Set<String> names = new TreeSet<>(Comparator.comparing(Names::key));
        names.add(CaptureMode.STANDARD);
        selection
                .get()
                .ifPresent(scope -> scope.activeCalibrations()
                        .forEach(each -> names.add(each.mode().name())));
        names.add(selection.modeName());
        return names;
    }

    private void dropMenu() {
        var menu = new JPopupMenu();
        for (String name : names()) {
            JMenuItem item = PlainText.literal(new JRadioButtonMenuItem());
            item.setText(name);
            item.setSelected(Names.same(name, selection.modeName()));
            item.addActionListener(event -> selection.setModeName(name));
            menu.add(item);
        }
        if (offersNew) {
            menu.addSeparator();
            menu.add("New mode…").addActionListener(event -> askForName());
        }
        menu.show(this, 0, getHeight());
    }

    private void askForName() {
        var question = new NotifyDescriptor.InputLine("Processor or zoom setting:", "New capture mode");
        if (NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(question))) {
            try {
                selection.setModeName(Names.line(question.getInputText(), "capture mode's name"));
            } catch (UnusableInput refusal) {
                Messages.show("New capture mode", String.valueOf(refusal.getMessage()));
            }
        }
    }
}
