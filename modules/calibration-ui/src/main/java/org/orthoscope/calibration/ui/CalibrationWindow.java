package org.orthoscope.calibration.ui;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.JComponent;
import org.openide.windows.TopComponent;
import org.orthoscope.calibration.Calibrator;
import org.orthoscope.calibration.QuickCheck;
import org.orthoscope.calibration.View;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.Target;
import org.orthoscope.registry.Scope;
import org.orthoscope.room.RoomBand;
import org.orthoscope.workbench.Jobs;
import org.orthoscope.workbench.Windows;

/**
 * Takes one scope from aiming to review. The scope is fixed when the window opens, so that selecting another one
 * meanwhile cannot give it these pictures.
 */
@TopComponent.Description(preferredID = "CalibrationWindow", persistenceType = TopComponent.PERSISTENCE_NEVER)
public final class CalibrationWindow extends TopComponent {
    private static final long serialVersionUID = 1L;
    private static final int MOST_CHECK_VIEWS = 15;

    private final transient Scope scope;
    private final Purpose purpose;
    private final AimPanel aim;
    private JComponent step;

    private CalibrationWindow(Scope scope, Purpose purpose) {
        this.scope = scope;
        this.purpose = purpose;
        setName(purpose.verb() + " " + scope.serial().replace('<', '‹'));
        setLayout(new BorderLayout());
        aim = new AimPanel(scope, purpose, this::evaluate);
        step = aim;
        add(new RoomBand().component(), BorderLayout.NORTH);
        add(aim);
    }

    static void start(Scope scope, Purpose purpose) {
        List.copyOf(getRegistry().getOpened()).stream()
                .filter(CalibrationWindow.class::isInstance)
                .forEach(TopComponent::close);
        CalibrationWindow window = new CalibrationWindow(scope, purpose);
        window.open();
        window.requestActive();
    }

    @Override
    protected void componentShowing() {
        aim.setWatching(step.equals(aim));
    }

    @Override
    protected void componentHidden() {
        aim.setWatching(false);
    }

    private void evaluate(Target target, TargetViews taken) {
        List<View> views = taken.views();
        if (purpose == Purpose.CALIBRATE) {
            Jobs.run(
                    "Calibrating",
                    progress -> Review.of(views, new Calibrator(target, Method.BEST).calibrate(views, progress)),
                    review -> show(new ReviewPanel(scope, taken, review, this::aimAgain, this::finish)),
                    aim::resume);
        } else {
            Jobs.run(
                    "Checking the calibration",
                    progress -> QuickCheck.of(Keeping.activeFor(scope, taken.mode()), views, progress),
                    check -> conclude(check, views),
                    aim::resume);
        }
    }

    /** A check that cannot tell yet goes on gathering views. */
    private void conclude(QuickCheck check, List<View> views) {
        if (check.finding() == QuickCheck.Finding.UNCLEAR && views.size() < MOST_CHECK_VIEWS) {
            aim.explain(check.message());
        } else {
            show(new CheckPanel(scope, views.get(views.size() - 1), check, () -> aimAgain(false), this::finish));
        }
    }

    private void aimAgain(boolean keepViews) {
        if (!keepViews) {
            aim.discardViews();
        }
        show(aim);
    }

    private void finish() {
        close();
        Windows.show(Windows.LIVE);
    }

    private void show(JComponent next) {
        remove(step);
        step = next;
        add(next);
        aim.setWatching(next.equals(aim) && isShowing());
        revalidate();
        repaint();
    }
}
