package bench;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import org.msgpack.jackson.dataformat.MessagePackFactory;
import packets.Batch;
import packets.DataPacket;
import packets.Profile;
import packets.State;

/** Jackson's data binding, with its fast number code and a reader and writer made once. */
final class Databind {
    static final JsonFactory JSON =
            JsonFactory.builder()
                    .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                    .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                    .build();

    private Databind() {}

    static Codec<Object> codec(String format, DataPacket sample) throws IOException {
        Object value = plain(sample);
        ObjectMapper mapper =
                mapper(format.equals("json") ? JSON.copy() : new MessagePackFactory());
        ObjectWriter writer = mapper.writerFor(value.getClass());
        ObjectReader reader = mapper.readerFor(value.getClass());
        return new Codec<>(value, writer::writeValueAsBytes, reader::readValue);
    }

    static Object plain(DataPacket sample) throws IOException {
        Class<?> type =
                switch (sample.getType()) {
                    case State.TYPE -> Plain.State.class;
                    case Profile.TYPE -> Plain.Profile.class;
                    case Batch.TYPE -> Plain.Batch.class;
                    default -> Plain.Blob.class;
                };
        return mapper(JSON.copy()).readValue(sample.toJsonBytes(), type);
    }

    private static ObjectMapper mapper(JsonFactory factory) {
        return new ObjectMapper(factory)
                .registerModule(new JavaTimeModule())
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);
    }
}
