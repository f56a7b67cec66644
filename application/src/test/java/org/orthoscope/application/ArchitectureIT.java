package org.orthoscope.application;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules between modules, checked on the jars that ship. */
class ArchitectureIT {
    private static final String[] USER_INTERFACE = {
        "org.orthoscope.*.ui..", "org.orthoscope.workbench..", "org.orthoscope.room..", "org.orthoscope.branding.."
    };

    private static JavaClasses product;

    @BeforeAll
    static void readTheShippedModules() {
        product = new ClassFileImporter()
                .importLocations(Installation.modules().stream()
                        .map(jar -> Location.of(URI.create("jar:" + jar.toUri() + "!/")))
                        .toList());
    }

    @Test
    void onlyTheUserInterfaceKnowsOfSwingAndTheWindowSystem() {
        noClasses()
                .that()
                .resideOutsideOfPackages(USER_INTERFACE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javax.swing..", "org.openide", "org.openide.awt..", "org.openide.windows..")
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage(USER_INTERFACE)
                .check(product);
    }

    @Test
    void noFeatureWindowDependsOnAnother() {
        slices().matching("org.orthoscope.(*).ui..")
                .should()
                .notDependOnEachOther()
                .check(product);
    }

    /** The last rows keep calibration and the simulator out of a nurse's station. */
    @ParameterizedTest(name = "{0} uses only: {1}")
    @CsvSource({
        "base, ''",
        "optics, base",
        "print, base",
        "calibration, base optics print",
        "capture, base optics dicom ffmpeg",
        "dicom, base optics ffmpeg",
        "guidance, base optics dicom",
        "guidance.ui, base optics capture casebook dicom procedure registry room workbench guidance",
        "simulator.ui, base optics calibration capture dicom registry workbench simulator",
        "casebook, base optics",
        "registry, base optics casebook",
        "procedure, base optics capture casebook registry",
        "room, base optics capture casebook procedure registry workbench",
        "measurement, base optics casebook dicom print procedure registry",
        "measurement.ui, base optics casebook print procedure registry room workbench measurement",
        "sweep, base optics capture casebook measurement procedure registry",
        "sweep.ui, base optics capture casebook measurement print procedure registry room sweep workbench",
        "simulator, base optics dicom",
        "workbench, base optics capture casebook procedure registry",
        "registry.ui, base optics registry workbench",
        "live.ui, base optics capture casebook procedure registry room workbench"
    })
    void dependenciesRunOneWay(String module, String allowed) {
        List<String> used = product.stream()
                .filter(type -> moduleOf(type).equals(module))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(Dependency::getTargetClass)
                .filter(type -> type.getPackageName().startsWith("org.orthoscope."))
                .map(ArchitectureIT::moduleOf)
                .distinct()
                .toList();

        assertThat(used).contains(module).isSubsetOf((module + " " + allowed).split(" "));
    }

    @Test
    void onlyTheCommandsAndTheSweepUseMeasurementSoAStationRunsWithoutIt() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "org.orthoscope.measurement..", "org.orthoscope.sweep..", "org.orthoscope.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.orthoscope.measurement..")
                .check(product);
    }

    /** Whoever asked for themselves could come to another answer than the picture's banners. The two exceptions manage calibrations, and see no frame. */
    @Test
    void onlyTheAssessmentChoosesACalibrationOrJudgesAFieldStop() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "org.orthoscope.procedure.frames..",
                        "org.orthoscope.registry..",
                        "org.orthoscope.simulator.ui..")
                .and()
                .haveNameNotMatching(".*HistoryCommand.*")
                .should()
                .callMethodWhere(describe(
                        "decides it",
                        call -> call.getTarget()
                                .getFullName()
                                .matches(".*\\.(Scope\\.calibrationFor|StopCheck\\.hasMoved|StopFinder\\.find)\\(.*")))
                .check(product);
    }

    @Test
    void noWindowOfOursAsksLateWhichProcedureIsCurrent() {
        noClasses()
                .that()
                .doNotHaveSimpleName("CurrentProcedure")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("CurrentProcedure")
                .check(product);
    }

    @Test
    void nothingOpensANetworkConnection() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(http\\..*|.*Socket|.*Connection)|java\\.nio\\.channels\\..*Socket.*")
                .check(product);
    }

    /** An interrupt inside the database closes its file. */
    @Test
    void nothingCancelsWorkByInterrupt() {
        noClasses()
                .should()
                .callMethodWhere(describe("interrupts another thread", call -> {
                    String target = call.getTarget().getFullName();
                    return target.matches(".*\\.shutdownNow\\(\\)|.*Future.*\\.cancel\\(boolean\\)")
                            || (target.equals("java.lang.Thread.interrupt()")
                                    && call.getOrigin().getMethodCallsFromSelf().stream()
                                            .noneMatch(other -> other.getName().equals("currentThread")));
                }))
                .check(product);
    }

    @Test
    void publicClassesAreFinal() {
        classes()
                .that()
                .arePublic()
                .and()
                .areNotEnums()
                .and()
                .doNotHaveModifier(JavaModifier.ABSTRACT)
                .should()
                .haveModifier(JavaModifier.FINAL)
                .check(product);
    }

    private static String moduleOf(JavaClass type) {
        return type.getPackageName().replaceFirst("org\\.orthoscope\\.(\\w+(\\.ui\\b)?).*", "$1");
    }
}
