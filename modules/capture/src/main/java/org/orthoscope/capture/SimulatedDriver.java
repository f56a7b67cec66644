package org.orthoscope.capture;

import com.github.sarxos.webcam.WebcamDriver;

/** Marks a driver whose frames are computed. Every other driver's are taken to be real. */
public interface SimulatedDriver extends WebcamDriver {}
