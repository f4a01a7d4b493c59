package org.bracmat.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.function.Function;
import javax.script.ScriptContext;
import javax.script.SimpleScriptContext;
import org.bracmat.host.TypedInput;

/** Byte streams, in UTF-8, over the reader and the writers of whichever context is in use. */
final class ContextStreams {
  private volatile ScriptContext context = new SimpleScriptContext();

  void use(ScriptContext context) {
    this.context = context;
  }

  InputStream input() {
    return new TypedInput() {
      @Override
      protected int readChar() throws IOException {
        return context.getReader().read();
      }
    };
  }

  OutputStream output(Function<ScriptContext, Writer> writer) {
    return new Decoding(writer);
  }

  /** Keeps the start of a character until its end comes. */
  private final class Decoding extends OutputStream {
    private final Function<ScriptContext, Writer> writer;
    private final CharsetDecoder decoder =
        UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
    private ByteBuffer rest = ByteBuffer.allocate(0);

    Decoding(Function<ScriptContext, Writer> writer) {
      this.writer = writer;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      rest = ByteBuffer.allocate(rest.remaining() + length).put(rest).put(bytes, offset, length);
      CharBuffer text = CharBuffer.allocate(rest.capacity());
      decoder.decode(rest.flip(), text, false);
      writer.apply(context).append(text.flip());
    }

    @Override
    public void flush() throws IOException {
      writer.apply(context).flush();
    }
  }
}
