package org.orthoscope.guidance.ui;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JToggleButton;
import javax.swing.Timer;
import org.orthoscope.guidance.airway.Route;
import org.orthoscope.guidance.ui.Anatomy.Branch;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.workbench.PlainText;

/** Chooses a branch, and takes the virtual scope along its centre line. The choice follows the tip and the target. */
final class Flight {
    private static final int FRAME_MILLIS = 33;
    private static final double SPEED_MM_PER_SECOND = 14;

    /** The tip has left a branch when another passes this much nearer. */
    private static final double LEFT_BY_MM = 1.5;

    private final Navigator navigator;
    private final BranchViews branchViews;
    private final JComboBox<Branch> branches = new JComboBox<>();
    private final JSlider depth = new JSlider(0, 1, 0);
    private final JToggleButton fly = new JToggleButton("Fly");
    private final Timer clock = new Timer(FRAME_MILLIS, event -> advance());
    private final JPanel panel = new JPanel(new BorderLayout());
    private List<Branch> offered = List.of();
    private Optional<Situation.Target> target = Optional.empty();
    private Optional<Pose> flown = Optional.empty();
    private double flownMm;
    private long flownNanos;
    private boolean following;

    Flight(Navigator navigator, BranchViews branchViews) {
        this.navigator = navigator;
        this.branchViews = branchViews;
        branches.setName("guidance.branch");
        branches.setToolTipText("Each side's branches are numbered from the head down");
        branches.addActionListener(event -> {
            branchViews.show(chosen());
            goTo(depth.getValue());
        });
        depth.setName("guidance.depth");
        depth.setToolTipText("Along the centre line");
        depth.addChangeListener(event -> goTo(depth.getValue()));
        fly.addActionListener(event -> setFlying(fly.isSelected()));
        var choice = new JPanel(new FlowLayout(FlowLayout.LEADING, 6, 0));
        choice.add(PlainText.label("Branch"));
        choice.add(branches);
        choice.add(fly);
        panel.add(choice, BorderLayout.WEST);
        panel.add(depth);
        navigator
                .changes()
                .addChangeListener(event -> navigator.situation().ifPresentOrElse(this::follow, this::forget));
    }

    JComponent component() {
        return panel;
    }

    void setFlying(boolean flying) {
        fly.setSelected(flying);
        clock.stop();
        if (flying) {
            flownNanos = System.nanoTime();
            goTo(depth.getValue() < depth.getMaximum() ? depth.getValue() : 0);
            clock.start();
        }
    }

    private void advance() {
        long now = System.nanoTime();
        goTo(flownMm + SPEED_MM_PER_SECOND * (now - flownNanos) / 1e9);
        flownNanos = now;
        if (flownMm >= depth.getMaximum()) {
            setFlying(false);
        }
    }

    private void goTo(double depthMm) {
        if (!following) {
            flownMm = depthMm;
            flown = chosen().map(branch -> branch.route().at(depthMm));
            flown.ifPresent(navigator::steer);
        }
    }

    private Optional<Branch> chosen() {
        return Optional.ofNullable(branches.getItemAt(branches.getSelectedIndex()));
    }

    /** Lets go of a closed CT. */
    private void forget() {
        setFlying(false);
        offer(List.of());
    }

    private void offer(List<Branch> next) {
        offered = next;
        branches.setModel(new DefaultComboBoxModel<>(next.toArray(Branch[]::new)));
        branchViews.show(chosen());
    }

    private void follow(Situation situation) {
        following = true;
        if (!situation.anatomy().branches().equals(offered)) {
            offer(situation.anatomy().branches());
        }
        if (!situation.target().equals(target)) {
            target = situation.target();
            target.ifPresent(it -> chooseNearest(it.pointMm(), 0));
        }
        Vector3 tipMm = situation.tip().positionMm();
        if (navigator.isTracking() || !flown.equals(Optional.of(situation.tip()))) {
            setFlying(false);
            chooseNearest(tipMm, LEFT_BY_MM);
        }
        chosen().map(Branch::route).ifPresent(route -> showDepth(route, tipMm));
        boolean free = !offered.isEmpty() && !navigator.isTracking();
        List.of(branches, depth, fly).forEach(control -> control.setEnabled(free));
        following = false;
    }

    private void chooseNearest(Vector3 pointMm, double leadMm) {
        double toBeat = chosen().map(branch -> branch.route().distanceMm(pointMm) - leadMm)
                .orElse(0.0);
        offered.stream()
                .filter(branch -> branch.route().distanceMm(pointMm) < toBeat)
                .min(Comparator.comparingDouble(branch -> branch.route().distanceMm(pointMm)))
                .ifPresent(branches::setSelectedItem);
    }

    private void showDepth(Route route, Vector3 tipMm) {
        depth.setMaximum(route.lengthMm());
        depth.setValue(route.depthNearest(tipMm));
        branchViews.markTip(depth.getValue());
    }
}
