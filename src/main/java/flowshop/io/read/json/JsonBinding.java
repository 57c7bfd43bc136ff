package flowshop.io.read.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.jr.ob.JSON;
import com.fasterxml.jackson.jr.ob.JacksonJrExtension;
import com.fasterxml.jackson.jr.ob.api.ExtensionContext;
import com.fasterxml.jackson.jr.ob.api.ReaderWriterProvider;
import com.fasterxml.jackson.jr.ob.api.ValueReader;
import com.fasterxml.jackson.jr.ob.impl.JSONReader;
import java.io.IOException;
import java.util.List;

/**
 * Binds the short lists of an instance, its machines and its names of jobs, with jackson-jr. The readers of their items
 * go through the {@link JsonCursor}, so that a refusal names its line and field. Times and setups can be millions, and
 * are streamed from the same parser instead.
 */
final class JsonBinding {
    private static final JSON READER = JSON.builder(JsonValues.FACTORY)
            .disable(JSON.Feature.HANDLE_JAVA_BEANS)
            .register(new JacksonJrExtension() {
                @Override
                protected void register(ExtensionContext context) {
                    context.insertProvider(new ReaderWriterProvider() {
                        @Override
                        public ValueReader findValueReader(JSONReader reader, Class<?> type) {
                            return new ItemReader(type);
                        }
                    });
                }
            })
            .build();

    private JsonBinding() {}

    /** The machines or job names of the list that the cursor stands on. */
    static <T> List<T> listOf(Class<T> type, JsonCursor.Reading<T> item, JsonCursor json, JsonParser parser)
            throws IOException {
        return READER.listOfFrom(type, new CursorParser(parser, json, item));
    }

    /** Carries the cursor and the reader of the items through jackson-jr. */
    private static final class CursorParser extends JsonParserDelegate {
        final JsonCursor cursor;
        final JsonCursor.Reading<?> item;

        CursorParser(JsonParser parser, JsonCursor cursor, JsonCursor.Reading<?> item) {
            super(parser);
            this.cursor = cursor;
            this.item = item;
        }
    }

    private static final class ItemReader extends ValueReader {
        ItemReader(Class<?> type) {
            super(type);
        }

        @Override
        public Object read(JSONReader reader, JsonParser parser) throws IOException {
            CursorParser carrier = (CursorParser) parser;
            return carrier.item.from(carrier.cursor);
        }
    }
}
