package org.bracmat.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bracmat.read.ProgramReader;
import org.bracmat.syntax.Operator;
import org.bracmat.syntax.Prefixes;
import org.bracmat.term.Atom;
import org.bracmat.term.Marks;
import org.bracmat.term.Node;
import org.bracmat.term.Term;

class ListingReadsBackTest {
  @Property(tries = 2000, seed = "1")
  void aListingReadsBackAsTheSameTree(@ForAll("trees") Term tree, @ForAll Width width) {
    Term readBack = ProgramReader.expression(Printer.quoted(tree, width));
    assertThat(structure(readBack)).isEqualTo(structure(tree));
  }

  @Provide
  Arbitrary<Term> trees() {
    Arbitrary<Term> atoms = atoms();
    return Arbitraries.recursive(
        () -> atoms,
        smaller -> {
          Arbitrary<Term> operands = Arbitraries.oneOf(smaller, smaller, atoms);
          return Combinators.combine(Arbitraries.of(Operator.class), operands, operands, prefixes())
              .as(Node::of);
        },
        0,
        7);
  }

  /** Leaves out the atoms of printing.md, section 8. */
  private static Arbitrary<Term> atoms() {
    Arbitrary<String> texts =
        Arbitraries.oneOf(
            Arbitraries.of("", "", "a", "name", "12", "1/2", "-5"),
            Arbitraries.strings()
                .withCharRange('\007', '\017')
                .withCharRange(' ', '\377')
                .ofMaxLength(14));
    return Combinators.combine(texts, prefixes())
        .<Term>as(Atom::of)
        .filter(atom -> !isReadAsRawPiece((Atom) atom));
  }

  private static boolean isReadAsRawPiece(Atom atom) {
    return atom.has(Prefixes.ATOM | Prefixes.NONEMPTY)
        && Quoting.spell(atom.text(), Width.FLAT).contains("\\");
  }

  private static Arbitrary<Integer> prefixes() {
    Arbitrary<String> runs = Arbitraries.strings().withChars("`[~/#<>%@?!-").ofMaxLength(4);
    return Arbitraries.oneOf(Arbitraries.just(""), Arbitraries.just(""), runs)
        .map(run -> Prefixes.ofRun(run) & Marks.PRINTED);
  }

  private static List<?> structure(Term term) {
    return term instanceof Node node
        ? List.of(node.prefixes(), node.operator(), structure(node.left()), structure(node.right()))
        : List.of(term.prefixes(), ((Atom) term).text());
  }
}
