package org.orthoscope.application;

/**
 * What a user does between starting the desktop and leaving it. It runs inside the desktop's process, so it needs a
 * constructor without arguments, and it sees only Swing and AssertJ.
 */
interface Scenario {
    void play(User user) throws Exception;
}
