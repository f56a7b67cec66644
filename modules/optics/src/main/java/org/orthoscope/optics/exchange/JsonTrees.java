package org.orthoscope.optics.exchange;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** Turns JSON into a tree and back without Jackson's object mapper, which takes a command a sixth of a second to start. */
final class JsonTrees {
    static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private static final JsonFactory STREAMS = new JsonFactory();

    private JsonTrees() {}

    static String toText(JsonNode root) {
        StringWriter text = new StringWriter();
        try (JsonParser tree = root.traverse();
                JsonGenerator json = STREAMS.createGenerator(text).useDefaultPrettyPrinter()) {
            tree.nextToken();
            json.copyCurrentStructure(tree);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    /** The parser refuses what is malformed, cut short or nested too deep. */
    static JsonNode fromText(String text) throws IOException {
        try (JsonParser json = STREAMS.createParser(text)) {
            return json.nextToken() == null ? NODES.missingNode() : read(json);
        }
    }

    private static JsonNode read(JsonParser json) throws IOException {
        return switch (json.currentToken()) {
            case START_OBJECT -> {
                ObjectNode object = NODES.objectNode();
                for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                    json.nextToken();
                    object.set(name, read(json));
                }
                yield object;
            }
            case START_ARRAY -> {
                ArrayNode array = NODES.arrayNode();
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    array.add(read(json));
                }
                yield array;
            }
            case VALUE_STRING -> NODES.textNode(json.getText());
            case VALUE_NUMBER_INT ->
                json.getNumberType() == JsonParser.NumberType.INT
                        ? NODES.numberNode(json.getIntValue())
                        : NODES.numberNode(json.getBigIntegerValue());
            case VALUE_NUMBER_FLOAT -> NODES.numberNode(json.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(json.getBooleanValue());
            default -> NODES.nullNode();
        };
    }
}
