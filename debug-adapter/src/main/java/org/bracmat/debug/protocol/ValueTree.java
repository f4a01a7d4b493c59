package org.bracmat.debug.protocol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bracmat.debug.inspect.Item;
import org.bracmat.debug.inspect.Refusal;
import org.bracmat.debug.inspect.Scopes;
import org.bracmat.debug.inspect.Target;
import org.bracmat.debug.record.Frame;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopePresentationHint;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablePresentationHint;
import org.eclipse.lsp4j.debug.VariablePresentationHintAttributes;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesArgumentsFilter;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.jspecify.annotations.Nullable;

/** Numbers the scopes and values that the editor can open during one stop. */
final class ValueTree {
  /** For an editor that does not ask for pages. */
  private static final int LONGEST_PAGE = 1000;

  /** What lies under a reference, from an offset on, and those of it that have been shown. */
  private record Branch(Item.Children children, int offset, Frame frame, Map<String, Item> shown) {}

  private final List<Branch> branches = new ArrayList<>();

  Scope scope(Scopes.Scope own, Frame frame) {
    var scope = new Scope();
    scope.setName(own.name());
    scope.setVariablesReference(reference(own.items(), 0, frame));
    if (own.name().equals(Scopes.LOCALS)) {
      scope.setPresentationHint(ScopePresentationHint.LOCALS);
    }
    return scope;
  }

  VariablesResponse variables(VariablesArguments request) {
    Branch branch = branch(request.getVariablesReference());
    boolean isNumbered = branch.children.numbered() > 0;
    VariablesArgumentsFilter other =
        isNumbered ? VariablesArgumentsFilter.NAMED : VariablesArgumentsFilter.INDEXED;
    int first = branch.offset + (request.getStart() == null ? 0 : Math.max(request.getStart(), 0));
    boolean isPaged = request.getCount() != null && request.getCount() > 0;
    int count = isPaged ? request.getCount() : isNumbered ? LONGEST_PAGE : Integer.MAX_VALUE;
    var variables = new ArrayList<Variable>();
    if (request.getFilter() != other) {
      for (Item item : branch.children.page(first, count)) {
        branch.shown.putIfAbsent(item.name(), item);
        variables.add(variable(item, branch.frame));
      }
      if (!isPaged && branch.children.numbered() - first > count) {
        variables.add(rest(branch, first + count));
      }
    }
    var response = new VariablesResponse();
    response.setVariables(variables.toArray(new Variable[0]));
    return response;
  }

  Variable variable(Item item, Frame frame) {
    var variable = new Variable();
    variable.setName(item.name());
    variable.setValue(item.value());
    variable.setType(item.type().isEmpty() ? null : item.type());
    variable.setEvaluateName(item.expression());
    Item.Children children = item.children();
    if (children != null) {
      variable.setVariablesReference(reference(children, 0, frame));
      variable.setIndexedVariables(children.numbered() > 0 ? children.numbered() : null);
    }
    if (item.target() == null) {
      var hint = new VariablePresentationHint();
      hint.setAttributes(new String[] {VariablePresentationHintAttributes.READ_ONLY});
      variable.setPresentationHint(hint);
    }
    return variable;
  }

  /** What the child of that name stands for, if it can be assigned to. */
  @Nullable Target target(int reference, String name) {
    Branch branch = branch(reference);
    if (branch.shown.isEmpty()) {
      branch
          .children
          .page(branch.offset, LONGEST_PAGE)
          .forEach(i -> branch.shown.putIfAbsent(i.name(), i));
    }
    Item item = branch.shown.get(name);
    return item == null ? null : item.target();
  }

  Frame frameOf(int reference) {
    return branch(reference).frame;
  }

  private Variable rest(Branch branch, int first) {
    var rest = new Variable();
    rest.setName("[" + first + "..]");
    rest.setValue((branch.children.numbered() - first) + " more");
    rest.setVariablesReference(reference(branch.children, first, branch.frame));
    return rest;
  }

  private int reference(Item.Children children, int offset, Frame frame) {
    branches.add(new Branch(children, offset, frame, new HashMap<>()));
    return branches.size();
  }

  private Branch branch(int reference) {
    if (reference < 1 || reference > branches.size()) {
      throw new Refusal("That value belongs to an earlier stop.");
    }
    return branches.get(reference - 1);
  }
}
