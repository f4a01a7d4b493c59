package org.bracmat.debug.protocol;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.bracmat.debug.explain.Narrator;
import org.bracmat.debug.explain.Parts;
import org.bracmat.debug.explain.Piece;
import org.bracmat.debug.explain.Scene;
import org.bracmat.debug.explain.Story;
import org.bracmat.debug.explain.Stretch;
import org.bracmat.debug.explain.Wording;
import org.bracmat.debug.inspect.Scopes;
import org.bracmat.debug.record.Attempt;
import org.bracmat.debug.record.Event;

/** Puts a scene into the messages of the match view. */
final class MatchView {
  private static final int PIECES_SHOWN = 200;
  private static final int ATTEMPTS_SHOWN = 100;
  private static final int LONGEST_PAGE = 1000;
  private static final int OUTER_SUBJECTS = 10;
  private static final int BINDINGS_SHOWN = 100;

  private final Scene scene;
  private final Story story;
  private final Stretch stretch;

  MatchView(Scene scene) {
    this.scene = scene;
    this.story = scene.story();
    this.stretch = scene.stretch();
  }

  MatchMessages.Match match(Narrator narrator, Scopes scopes, Coordinates coordinates) {
    Event event = scene.event();
    int index = story.indexAt(event);
    Narrator.Failure failure = scene.isAtPort() ? narrator.failureAt(event) : null;
    var around = new MatchMessages.Page(Math.max(index - ATTEMPTS_SHOWN / 2, 0), ATTEMPTS_SHOWN);
    return new MatchMessages.Match(
        story.match().began(),
        stretch.level().whole() instanceof Piece.Bytes ? "string" : "tree",
        story.parts().texts().stream()
            .map(text -> new MatchMessages.PatternText(text.text(), text.via()))
            .toList(),
        parts(coordinates),
        subject(),
        current(index),
        claim(event, scene.attempt()),
        scene.taken().stream().map(match -> claim(match, (Attempt) match.frame())).toList(),
        scopes.bindings(scene).stream()
            .limit(BINDINGS_SHOWN)
            .map(item -> new MatchMessages.Binding(item.name(), item.value()))
            .toList(),
        failure == null ? null : failure.reason(),
        failure != null && scene.attempt().isWholeMatch() ? furthest(failure) : null,
        new MatchMessages.Timeline(story.timeline().size(), story.isComplete(), attempts(around)));
  }

  List<MatchMessages.Attempt> attempts(MatchMessages.Page page) {
    var attempts = new ArrayList<MatchMessages.Attempt>();
    List<Event> timeline = story.timeline();
    int count = Math.min(page.count(), LONGEST_PAGE);
    for (int i = Math.max(page.first(), 0); i < timeline.size() && attempts.size() < count; i++) {
      attempts.add(attempt(i, timeline.get(i)));
    }
    return attempts;
  }

  List<String> pieces(MatchMessages.Page page) {
    int count = Math.min(page.count(), LONGEST_PAGE);
    return stretch.level().whole().slice(Math.max(page.first(), 0), count).elements();
  }

  private MatchMessages.Subject subject() {
    // The end of a long piece is where something happens.
    int focus =
        stretch.to() < stretch.length() && stretch.to() - stretch.from() > PIECES_SHOWN / 2
            ? stretch.to()
            : stretch.from();
    int first = Math.max(Math.min(focus - PIECES_SHOWN / 2, stretch.length() - PIECES_SHOWN), 0);
    return new MatchMessages.Subject(
        stretch.level().within(OUTER_SUBJECTS),
        stretch.level().separator(),
        stretch.length(),
        first,
        pieces(new MatchMessages.Page(first, PIECES_SHOWN)));
  }

  private List<MatchMessages.Part> parts(Coordinates coordinates) {
    int[] attempts = story.attemptsAt(scene.event());
    var parts = new ArrayList<MatchMessages.Part>();
    for (Parts.Part part : story.parts().all()) {
      parts.add(
          new MatchMessages.Part(
              part.text(),
              part.start(),
              part.end(),
              part.isLeaf(),
              attempts[parts.size()],
              coordinates.fileRange(part.span().source(), part.range())));
    }
    return parts;
  }

  private MatchMessages.Attempt current(int index) {
    Attempt attempt = scene.attempt();
    if (scene.isAtPort()) {
      return attempt(Math.max(index, 0), scene.event());
    }
    Event.Port port = attempt.isRetry() ? Event.Port.RETRY : Event.Port.TRY;
    return attempt(
        Math.max(index, 0), attempt.began(), port, attempt, stretch, Wording.ofOpen(attempt));
  }

  private MatchMessages.Attempt attempt(int index, Event event) {
    Attempt attempt = (Attempt) event.frame();
    Stretch piece = scene.stretchAt(event, attempt);
    return attempt(
        index, event.moment(), requireNonNull(event.port()), attempt, piece, Wording.ofPort(event));
  }

  private MatchMessages.Attempt attempt(
      int index, long moment, Event.Port port, Attempt attempt, Stretch piece, String description) {
    return new MatchMessages.Attempt(
        index,
        moment,
        Wording.of(port),
        story.parts().numberOf(attempt),
        attempt.depth() - attempt.match().depth(),
        piece.from(),
        piece.to() - piece.from(),
        piece.length(),
        description);
  }

  private MatchMessages.Claim claim(Event event, Attempt attempt) {
    Stretch piece = scene.stretchAt(event, attempt);
    boolean isHere = piece.sharesLevelWith(stretch);
    return new MatchMessages.Claim(
        story.parts().numberOf(attempt),
        Piece.at(event, attempt).text(),
        isHere ? piece.from() : null,
        isHere ? piece.to() : null);
  }

  private MatchMessages.Furthest furthest(Narrator.Failure failure) {
    Event end = failure.furthest();
    return new MatchMessages.Furthest(
        end.moment(), story.parts().numberOf(end.frame()), failure.reason());
  }
}
