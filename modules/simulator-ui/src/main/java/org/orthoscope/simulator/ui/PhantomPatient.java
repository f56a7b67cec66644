package org.orthoscope.simulator.ui;

import java.nio.file.Path;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.base.Home;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.dicom.write.SyntheticCt;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;
import org.orthoscope.simulator.Phantom;
import org.orthoscope.workbench.SimulatedPatient;

/** Offers the branching phantom. Its CT goes through DICOM files, just as a patient's does. */
@ServiceProvider(service = SimulatedPatient.class)
public final class PhantomPatient implements SimulatedPatient {
    @Override
    public Visit prepare(Progress progress) throws UnusableInput {
        Scope scope = SimulatedSetup.ensure(Registry.getDefault(), progress.part(0, 0.6));
        progress.step("Scanning the phantom", 0.6);
        Path folder = Home.folder().resolve("cache/phantom-ct");
        new SyntheticCt(Phantom.NAME, SimulatorDriver.phantom().scan()).write(folder, progress.part(0.8, 1));
        return new Visit(scope, SimulatorDriver.bronchi(), folder, Phantom.poseAt(3), Phantom.NODE_MM);
    }
}
