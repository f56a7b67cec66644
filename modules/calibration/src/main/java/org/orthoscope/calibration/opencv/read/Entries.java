package org.orthoscope.calibration.opencv.read;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.FrameSize;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;

/**
 * The named entries of a lens file, be it YAML, JSON or OpenCV's XML. Names match whatever their case and underscores.
 *
 * @param file what to call it in a message
 */
record Entries(Map<?, ?> map, String file) {
    /** Deeper than any matrix lies. It also ends a YAML list that holds itself. */
    private static final int DEEPEST = 6;

    private static final int MOST_NUMBERS = 64;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    static Entries parse(String text, String file) throws UnusableInput {
        Object root = text.stripLeading().startsWith("<") ? xml(text.stripLeading(), file) : yaml(text, file);
        return new Entries(root instanceof Map<?, ?> map ? map : Map.of(), file);
    }

    private static @Nullable Object yaml(String text, String file) throws UnusableInput {
        // OpenCV's first line and its tags are not valid YAML.
        String plain = text.replaceFirst("^\\s*%YAML[^\\r\\n]*", "").replaceAll("!!opencv-[\\w-]+", "");
        try {
            return new Yaml(new SafeConstructor(new LoaderOptions())).load(plain);
        } catch (YAMLException e) {
            throw new UnusableInput(
                    file + " is not YAML, or is cut short. Save it again with the program that made it.", e);
        }
    }

    private static Object xml(String text, String file) throws UnusableInput {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            DocumentBuilder builder = factory.newDocumentBuilder();
            // Without a handler the parser also prints each fault.
            builder.setErrorHandler(new DefaultHandler());
            return content(
                    builder.parse(new InputSource(new StringReader(text))).getDocumentElement(), 0);
        } catch (SAXException | IOException e) {
            throw new UnusableInput(
                    file
                            + " is not OpenCV's XML: it is cut short, is damaged or has a DOCTYPE. Save it again with OpenCV's FileStorage.",
                    e);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("The JDK's parser has these settings", e);
        }
    }

    /** An element's children by name, or its text if it has none. */
    private static Object content(Node element, int depth) {
        Map<String, Object> children = new LinkedHashMap<>();
        var text = new StringBuilder();
        for (Node child = element.getFirstChild(); child != null && depth < DEEPEST; child = child.getNextSibling()) {
            if (child.getNodeType() == Node.ELEMENT_NODE) {
                children.put(child.getNodeName(), content(child, depth + 1));
            } else if (child.getNodeType() == Node.TEXT_NODE) {
                text.append(child.getNodeValue());
            }
        }
        return children.isEmpty() ? text.toString().strip() : children;
    }

    /** The entry under the first of some names that it has. */
    private Optional<Object> find(String... names) {
        return Stream.of(names)
                .flatMap(name -> map.entrySet().stream()
                        .filter(entry -> entry.getKey() instanceof String key
                                && plain(key).equals(plain(name))))
                .<Object>flatMap(entry -> Stream.ofNullable(entry.getValue()))
                .findFirst();
    }

    private static String plain(String name) {
        return name.replace("_", "").toLowerCase(Locale.ROOT);
    }

    boolean has(String... names) {
        return find(names).isPresent();
    }

    /** In lower case. Empty if there is none. */
    String word(String name) {
        return find(name)
                .map(value -> value instanceof Map || value instanceof Collection ? "a list" : value.toString())
                .map(value -> value.replace("\"", "").strip().toLowerCase(Locale.ROOT))
                .orElse("");
    }

    /** The groups of entries that have one of a name, such as the cameras of a chain. */
    Map<String, Entries> groupsWith(String name) {
        Map<String, Entries> groups = new LinkedHashMap<>();
        map.forEach((key, value) -> {
            if (key instanceof String label && value instanceof Map<?, ?> group && new Entries(group, file).has(name)) {
                groups.put(label, new Entries(group, file));
            }
        });
        return groups;
    }

    /** A matrix, a list or one number, row by row. A message uses the first name. */
    List<Double> numbers(String... names) throws UnusableInput {
        List<Double> numbers = new ArrayList<>();
        collect(find(names).orElseThrow(() -> fault("it has no " + names[0])), 0, numbers, names[0]);
        return numbers;
    }

    private void collect(@Nullable Object entry, int depth, List<Double> numbers, String name) throws UnusableInput {
        if (entry instanceof Map<?, ?> matrix && depth == 0) {
            collect(matrix.get("data"), 1, numbers, name);
        } else if (entry instanceof List<?> list && depth < 3 && list.size() <= MOST_NUMBERS) {
            for (Object element : list) {
                collect(element, depth + 1, numbers, name);
            }
        } else {
            String text = entry instanceof String || entry instanceof Number ? entry.toString() : "";
            for (String word : text.strip().split("\\s+", MOST_NUMBERS)) {
                if (word.length() > MOST_NUMBERS
                        || !NUMBER.matcher(word).matches()
                        || !Double.isFinite(Double.parseDouble(word))) {
                    throw fault("its " + name + " is missing or not a number");
                }
                numbers.add(Double.valueOf(word));
            }
        }
    }

    /** The frame size that the file or the user gives. They must agree. */
    FrameSize size(Optional<FrameSize> given) throws UnusableInput {
        String[] whole = {"resolution", "image_size", "camera_resolution"};
        List<Double> sides = new ArrayList<>();
        if (has(whole)) {
            sides.addAll(numbers(whole));
        } else if (has("image_width") || has("image_height")) {
            sides.addAll(numbers("image_width"));
            sides.addAll(numbers("image_height"));
        } else {
            FrameSize size = given.orElseThrow(
                    () -> fault("it has no image_width and image_height", "Give the frame size (--size)."));
            sides.addAll(List.of((double) size.width(), (double) size.height()));
        }
        if (sides.size() != 2 || !(sides.get(0) >= 2 && sides.get(1) >= 2 && sides.get(0) * sides.get(1) <= 1e8)) {
            throw fault("its image size is not between 2x2 pixels and 100 megapixels");
        }
        var size = new FrameSize(sides.get(0).intValue(), sides.get(1).intValue());
        if (!given.orElse(size).equals(size)) {
            throw fault("it is for " + size + " pixels, not " + given.orElseThrow(), "Calibrate at that size.");
        }
        return size;
    }

    UnusableInput fault(String cause) {
        return fault(cause, "Use the file as OpenCV, ROS or Kalibr wrote it.");
    }

    UnusableInput fault(String cause, String remedy) {
        return new UnusableInput(file + " cannot be imported: " + cause + ". " + remedy);
    }
}
