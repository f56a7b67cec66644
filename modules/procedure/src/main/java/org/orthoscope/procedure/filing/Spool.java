package org.orthoscope.procedure.filing;

import java.util.List;
import org.orthoscope.base.UnusableInput;

/** Where filings outlast a restart while they wait. They are numbered in their order. */
public interface Spool {

    /** Those that an earlier run left, in ascending order. */
    List<Long> numbers() throws UnusableInput;

    /** Returns once it would outlast a power cut. */
    void write(long number, Filing filing) throws UnusableInput;

    Filing read(long number) throws UnusableInput;

    void delete(long number);

    /** Takes one that cannot be read out of the queue without destroying it. */
    void setAside(long number);
}
