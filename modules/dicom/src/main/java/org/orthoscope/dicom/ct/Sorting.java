package org.orthoscope.dicom.ct;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.orthoscope.dicom.file.Tag;
import org.orthoscope.optics.Vector3;

/** Sorts an export's slices into volumes: by patient and series, then by plane, then by {@link Passes pass}. */
final class Sorting {
    private static final List<Tag> UIDS = List.of(Tag.STUDY_UID, Tag.SERIES_UID, Tag.FRAME_OF_REFERENCE_UID);

    /** What is left to know a series by when its UID says nothing. */
    private static final List<Tag> LABELS = List.of(Tag.STUDY_DATE, Tag.SERIES_NUMBER, Tag.SERIES_DESCRIPTION);

    /** The UIDs and labels that slices at more than one place have in common. */
    private final Set<List<String>> shared = new HashSet<>();

    /** The slices of one volume, and what the user should know of how they were put together. */
    record Volume(List<Slice> slices, List<String> warnings) {
        Volume warned(String warning) {
            return new Volume(
                    slices,
                    Stream.concat(warnings.stream(), Stream.of(warning))
                            .distinct()
                            .toList());
        }
    }

    private Sorting(List<Slice> slices) {
        Map<List<String>, Vector3> firstSeen = new HashMap<>();
        for (Slice slice : slices) {
            Stream.concat(UIDS.stream(), LABELS.stream())
                    .map(tag -> valueOf(slice, tag))
                    .forEach(value -> {
                        if (!firstSeen
                                .computeIfAbsent(value, any -> slice.positionMm())
                                .equals(slice.positionMm())) {
                            shared.add(value);
                        }
                    });
        }
    }

    /** Those of two slices or more. */
    static List<Volume> volumes(List<Slice> slices) {
        var sorting = new Sorting(slices);
        return sorting.stacks(slices).stream()
                .map(sorting::asVolume)
                .flatMap(volume -> Passes.of(volume).stream())
                .filter(volume -> volume.slices().size() > 1)
                .toList();
    }

    /** One series may hold reformats in several planes, and each becomes a stack of its own. */
    private List<List<Slice>> stacks(List<Slice> slices) {
        Map<List<String>, List<List<Slice>>> bySeries = new LinkedHashMap<>();
        for (Slice slice : slices) {
            List<List<Slice>> stacks = bySeries.computeIfAbsent(seriesOf(slice), any -> new ArrayList<>());
            stacks.stream()
                    .filter(stack -> stack.get(0).stacksWith(slice))
                    .findFirst()
                    .ifPresentOrElse(stack -> stack.add(slice), () -> stacks.add(new ArrayList<>(List.of(slice))));
        }
        return bySeries.values().stream().flatMap(Collection::stream).toList();
    }

    /** Some anonymisers give each slice new UIDs. A value that only one slice has says nothing of where it belongs. */
    private List<String> seriesOf(Slice slice) {
        boolean named = !sharedText(slice, Tag.SERIES_UID).isEmpty();
        return Stream.concat(
                        Stream.of(Tag.PATIENT_ID, Tag.PATIENT_NAME).map(slice.attributes()::text),
                        Stream.concat(UIDS.stream(), named ? Stream.of() : LABELS.stream())
                                .map(tag -> sharedText(slice, tag)))
                .toList();
    }

    private Volume asVolume(List<Slice> stack) {
        var volume = new Volume(stack, List.of());
        return shared.contains(valueOf(stack.get(0), Tag.SERIES_UID))
                ? volume
                : volume.warned("Each slice claims to be a series of its own. They were put together because their"
                        + " patient, date, description and geometry agree.");
    }

    private String sharedText(Slice slice, Tag tag) {
        return shared.contains(valueOf(slice, tag)) ? slice.attributes().text(tag) : "";
    }

    private static List<String> valueOf(Slice slice, Tag tag) {
        return List.of(tag.name(), slice.attributes().text(tag));
    }
}
