package org.bracmat.builtin.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import org.bracmat.host.Host;
import org.bracmat.host.WebRequest;
import org.bracmat.read.ProgramReader;
import org.bracmat.runtime.Halt;
import org.bracmat.runtime.Machine;
import org.bracmat.syntax.Encoding;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Source;
import org.bracmat.syntax.parse.Reading;
import org.bracmat.term.Atom;
import org.bracmat.term.Lists;
import org.bracmat.term.Node;
import org.bracmat.term.SmallInt;
import org.bracmat.term.Term;
import org.bracmat.text.Utf8;
import org.jspecify.annotations.Nullable;

/** {@code wgt$} and {@code pst$} (builtins.md, section 10). */
final class WebFunctions {
  private final Host host;
  private final ErrorChannel errors;
  private final Stopwatch stopwatch;

  WebFunctions(Host host, ErrorChannel errors, Stopwatch stopwatch) {
    this.host = host;
    this.errors = errors;
    this.stopwatch = stopwatch;
  }

  Term get(Machine machine, Node call) {
    Term argument = call.right();
    if (!((argument instanceof Node pair ? pair.left() : argument) instanceof Atom url)) {
      return call.flipped();
    }
    byte[] body = send(machine, new WebRequest(url.text(), List.of(), null));
    if (body.length == 0) {
      return call.flipped();
    }
    int zeros = 0;
    for (byte b : body) {
      zeros += b == 0 ? 1 : 0;
    }
    Options options = Options.in(argument instanceof Node pair ? pair.right() : Atom.quoted("STR"));
    Term data = data(machine, url.text(), body, zeros > 0, options);
    if (data == null) {
      return call.flipped();
    }
    Term counts = Node.of(Operator.COMMA, SmallInt.of(body.length), SmallInt.of(zeros));
    return Node.unfinished(Operator.DOT, counts, data);
  }

  Term post(Machine machine, Node call) {
    WebRequest request = postRequest(call.right());
    byte[] body = request == null ? new byte[0] : send(machine, request);
    return body.length == 0
        ? call.flipped()
        : Atom.token(Data.beforeZero(new String(body, ISO_8859_1)));
  }

  private @Nullable Term data(
      Machine machine, String url, byte[] body, boolean binary, Options options) {
    if (binary) {
      String blob = Blob.encode(new String(body, ISO_8859_1));
      return options.askForDocument() ? null : Atom.quoted(blob);
    }
    if (options.askForDocument()) {
      return Data.read(machine, Utf8.decode(url), Encoding.programBytes(body), options);
    }
    if (options.has(Option.STR)) {
      return Atom.quoted(new String(body, ISO_8859_1));
    }
    Source source = Source.ofBytes(Utf8.decode(url), Encoding.programBytes(body));
    Reading<Term> statement = new ProgramReader(source, 0, false).next();
    if (statement.fault() != null) {
      errors.write(Utf8.encode(statement.fault().error().render()));
      return null;
    }
    return statement.tree();
  }

  /** The body of the response, which is empty if there is none. */
  private byte[] send(Machine machine, WebRequest request) {
    if (!request.url().startsWith("http://") && !request.url().startsWith("https://")) {
      return new byte[0];
    }
    stopwatch.pause();
    try {
      return host.send(request, machine.budget()::isCancelled);
    } catch (InterruptedIOException e) {
      throw new Halt.Cancelled();
    } catch (IOException e) {
      return new byte[0];
    } finally {
      stopwatch.resume();
    }
  }

  private static @Nullable WebRequest postRequest(Term argument) {
    if (!(argument instanceof Node first
        && first.is(Operator.DOT)
        && first.left() instanceof Atom url)) {
      return null;
    }
    if (first.right() instanceof Atom body) {
      return new WebRequest(url.text(), List.of(), body.text());
    }
    Node second = (Node) first.right();
    List<WebRequest.Header> headers = headers(second.right());
    return second.is(Operator.DOT) && second.left() instanceof Atom body && headers != null
        ? new WebRequest(url.text(), headers, body.text())
        : null;
  }

  private static @Nullable List<WebRequest.Header> headers(Term list) {
    var headers = new ArrayList<WebRequest.Header>();
    for (Term element : Lists.elements(Operator.COMMA, list)) {
      if (element instanceof Node pair
          && pair.is(Operator.DOT)
          && pair.left() instanceof Atom name
          && pair.right() instanceof Atom value) {
        headers.add(new WebRequest.Header(name.text(), value.text()));
      } else if (!element.isNil()) {
        return null;
      }
    }
    return headers;
  }
}
