package org.orthoscope.live.ui;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.Font;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import javax.swing.Timer;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.Playback;
import org.orthoscope.capture.Source;
import org.orthoscope.procedure.filing.Receipt;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.Tone;

/** The scope, its calibration's state, what is being kept, and the video's pace, large enough to read from a step away. */
final class StatusBar extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_SCOPE = 34;
    private static final int NOTICE_MILLIS = 3000;

    private final JLabel scope = label("live.scope");
    private final JLabel calibration = label("live.calibration");
    private final JLabel activity = label("live.activity");
    private final JLabel video = label("live.video");
    private final transient Pace pace = new Pace();
    private String notice = "";
    private Tone noticeTone = Tone.PASS;
    private String recording = "";
    private final Timer noticeEnd = new Timer(NOTICE_MILLIS, event -> notice("", Tone.PASS));

    StatusBar() {
        super(new BorderLayout(20, 0));
        setBorder(BorderFactory.createEmptyBorder(8, 12, 8, 12));
        var left = new JPanel(new BorderLayout(20, 0));
        left.add(scope, BorderLayout.WEST);
        left.add(calibration);
        add(left, BorderLayout.WEST);
        add(activity);
        add(video, BorderLayout.EAST);
        activity.setHorizontalAlignment(SwingConstants.CENTER);
        video.setToolTipText(
                "The delay runs from the frame's arrival in this computer until it is painted. The video processor and the monitor add theirs.");
        noticeEnd.setRepeats(false);
    }

    /** Call it once the view's pictures have been asked to repaint. */
    void show(LiveView view) {
        String serial = view.scope();
        scope.setText(serial.length() > LONGEST_SCOPE ? serial.substring(0, LONGEST_SCOPE - 1) + "…" : serial);
        calibration.setText(view.calibration().words());
        calibration.setForeground(view.calibration().tone().colour());
        // A tool tip renders HTML whatever its owner says, but only if the text starts with the tag.
        calibration.setToolTipText(
                view.calibration().detail().isEmpty()
                        ? null
                        : " " + view.calibration().detail());
        video.setText(view.shown()
                .map(shown -> shown.frame().picture().size() + " · " + motion(shown.frame(), view.frozen()))
                .orElse("No video"));
        if (view.shown().isEmpty()) {
            pace.reset();
        }
    }

    private String motion(Frame frame, boolean frozen) {
        Source source = frame.source();
        if (frozen
                || source.still()
                || source.playback().filter(Playback::paused).isPresent()) {
            pace.reset();
            return frozen ? "frozen" : source.still() ? "still" : "paused";
        }
        // The repaint is already in the queue, so this runs after it.
        EventQueue.invokeLater(() -> pace.count(frame.receivedNanos(), System.nanoTime()));
        return pace.words();
    }

    /** Says that something is saved only once it is in the registry. */
    void follow(Receipt receipt, String what) {
        notice("Saving…", Tone.NEUTRAL);
        receipt.whenFiled(filed -> EventQueue.invokeLater(() -> notice(what + " saved", Tone.PASS)));
        receipt.whenHeldUp(problem -> EventQueue.invokeLater(() -> notice(what + " waits", Tone.WARN)));
    }

    /** Shows a few words for a few seconds. */
    private void notice(String words, Tone tone) {
        notice = words;
        noticeTone = tone;
        if (!words.isEmpty()) {
            noticeEnd.restart();
        }
        showActivity();
    }

    /** Empty when nothing is being recorded. */
    void setRecording(String words) {
        recording = words;
        showActivity();
    }

    private void showActivity() {
        activity.setText(
                Stream.of(recording, notice).filter(words -> !words.isEmpty()).collect(Collectors.joining(" · ")));
        activity.setForeground((recording.isEmpty() ? noticeTone : Tone.FAIL).colour());
    }

    private static JLabel label(String name) {
        JLabel label = PlainText.label(" ");
        label.setName(name);
        label.setFont(label.getFont().deriveFont(Font.BOLD));
        return label;
    }
}
