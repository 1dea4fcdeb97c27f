package gearbox.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Feeds a JSON text to a tree. */
final class JsonEvents {
    private JsonEvents() {}

    static void feed(String text, TreeBuilder tree) {
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                JsonLocation place = parser.currentTokenLocation();
                tree.at(place.getLineNr(), place.getColumnNr());
                switch (token) {
                    case START_OBJECT -> tree.openMap();
                    case START_ARRAY -> tree.openList();
                    case END_OBJECT, END_ARRAY -> tree.close();
                    case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> tree.add(parser.getDecimalValue());
                    case VALUE_TRUE, VALUE_FALSE -> tree.add(parser.getBooleanValue());
                    case VALUE_NULL -> tree.add("");
                    default -> tree.add(parser.getText());
                }
            }
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation();
            if (place != null) tree.at(place.getLineNr(), place.getColumnNr());
            throw tree.mistake("not valid JSON: " + e.getOriginalMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
