package org.orthoscope.sweep;

/**
 * How a sweep is going, after one frame.
 *
 * @param progress from 0 to 1, at which the scope has travelled far enough
 */
public record Coaching(Advice advice, double progress) {

    /** From the gravest. */
    public enum Advice {
        LOST("The wall cannot be followed. Stop, clean the lens if need be, and start again."),
        TOO_CLOSE("Too close to the wall. Aim at the middle of the airway."),
        TOO_FAST("Too fast. Withdraw more slowly."),
        TOO_LITTLE_TRAVEL("Keep withdrawing."),
        ENOUGH("Good. Stop once you are well into normal airway.");

        private final String words;

        Advice(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }

        public boolean isTrouble() {
            return this != TOO_LITTLE_TRAVEL && this != ENOUGH;
        }
    }
}
