package dev.bytecodec.bytebuddy.emit.read;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.StaticMethod;
import dev.bytecodec.bytebuddy.code.Variable;
import dev.bytecodec.bytebuddy.plan.DeclaredKeys;
import dev.bytecodec.bytebuddy.plan.Route;
import dev.bytecodec.bytebuddy.plan.Table;
import dev.bytecodec.bytebuddy.plan.VariantFilter;
import dev.bytecodec.bytebuddy.runtime.Candidates;
import dev.bytecodec.bytebuddy.runtime.Deduction;
import dev.bytecodec.bytebuddy.runtime.NameIndex;
import dev.bytecodec.bytebuddy.runtime.TagFinder;
import dev.bytecodec.bytebuddy.runtime.Trial;
import dev.bytecodec.bytebuddy.shape.Union;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ValueKind;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the variant of a union, and hands the value to its route. A tag that comes first is read
 * on the way in; any other is looked for, and the value is then read from its start:
 *
 * <pre>{@code
 * long start = in.mark();
 * int variant = in.beginMap() && in.keyIs(TYPE) ? TAGS.read(in) : -1;
 * boolean afterTag = variant >= 0;
 * if (!afterTag) variant = TAGS.findField(in, start, false);
 * switch (variant) {
 *   case 0: return readCircle(in, start, afterTag);
 *   case 1: return readSquare(in, start, afterTag);
 * }
 * throw TAGS.noField(in, start, false);
 * }</pre>
 *
 * <p>Untagged variants are tried in turn:
 *
 * <pre>{@code
 * Trial trial = CANDIDATES.begin(in);
 * while (true) {
 *   int variant = trial.next();
 *   if (variant < 0) throw trial.exhausted(null);
 *   try {
 *     switch (variant) { case 0: return trial.succeeded(Found$JsonDecoder3.decode(in)); ... }
 *   } catch (ReadFailure f) { trial.failed(f); }
 * }
 * }</pre>
 */
final class ChoiceReader {
  private final DecoderUnit unit;
  private final Route.Choice choice;
  private final Union union;

  private final IdentityHashMap<Route, StaticMethod> methods = new IdentityHashMap<>();

  ChoiceReader(DecoderUnit unit, Route.Choice choice) {
    this.unit = unit;
    this.choice = choice;
    this.union = choice.union();
  }

  /** Returns the indexes of the variants that are chosen by trying them. */
  static List<Integer> tried(Route.Choice choice) {
    List<Integer> tried = new ArrayList<>();
    for (int i = 0; i < choice.branches().size(); i++) {
      if (choice.union().variants().get(i).role() == Union.Role.TRIED) {
        tried.add(i);
      }
    }
    return tried;
  }

  /** Emits the body of a method whose first parameter is the reader. */
  void define(Code code) {
    Expr in = code.parameter(0);
    Expr start = code.let(unit.in("mark", in));
    if (choice.absent() != null) {
      NameIndex keys =
          unit.names.anyOf(DeclaredKeys.ofPresence(choice), union.policy().ignoresCase());
      code.returnIf(
          Conditions.not(unit.call(NameIndex.class, "anyInMap", unit.constant(keys), in)),
          follow(choice.absent(), in, start, null));
    }
    if (!union.signatures().isEmpty()) {
      deduce(code, in, start);
      return;
    }
    Expr whyNot = Exprs.NULL;
    if (union.style() == Union.Style.EXTERNAL) {
      whyNot = chooseByName(code, in, start);
    } else if (union.style() != Union.Style.UNTAGGED) {
      whyNot = chooseByTag(code, in, start);
    }
    if (!tried(choice).isEmpty()) {
      tryVariants(code, in, start, whyNot);
    } else if (choice.broken() != null) {
      code.returning(follow(choice.broken(), in, start, null));
    } else {
      code.throwing(whyNot);
    }
  }

  /**
   * Returns from the method if a variant is named, and else gives the failure that says why none
   * is.
   */
  private Expr chooseByName(Code code, Expr in, Expr start) {
    Expr tags = unit.names.tags(union);
    Expr variant =
        code.let(
            unit.call(
                TagFinder.class,
                choice.flattened() ? "findAmongKeys" : "findExternal",
                tags,
                in,
                start));
    dispatch(code, variant, in, start, null, false);
    return unit.call(
        TagFinder.class, choice.flattened() ? "noneAmongKeys" : "noExternal", tags, in, start);
  }

  /** As {@link #chooseByName}, for a tag that is a field. */
  private Expr chooseByTag(Code code, Expr in, Expr start) {
    Expr tags = unit.names.tags(union);
    Expr pair = Exprs.of(false);
    if (union.style() == Union.Style.ADJACENT && !choice.flattened()) {
      pair = code.let(unit.nextIs(ValueKind.SEQUENCE, in));
      Code.Branch isPair = code.when(pair);
      dispatch(
          code,
          code.let(unit.call(TagFinder.class, "findField", tags, in, start, pair)),
          in,
          start,
          null,
          true);
      isPair.end();
    }
    boolean mayBeOther =
        !choice.flattened() && (union.style() == Union.Style.ADJACENT || !tried(choice).isEmpty());
    Code.Branch isMap = code.when(mayBeOther ? unit.nextIs(ValueKind.MAP, in) : Exprs.of(true));
    Expr leads =
        Conditions.and(unit.in("beginMap", in), unit.in("keyIs", in, unit.names.name(union.tag())));
    Variable variant =
        code.let(
            Exprs.choose(
                leads, unit.call(TagFinder.class, "read", tags, in), Exprs.of(TagFinder.WRONG)));
    Expr afterTag = code.let(Conditions.less(Exprs.of(TagFinder.WRONG), variant));
    code.setIf(
        Conditions.not(afterTag),
        variant,
        unit.call(TagFinder.class, "findField", tags, in, start, Exprs.of(false)));
    dispatch(code, variant, in, start, afterTag, false);
    isMap.end();
    return unit.call(TagFinder.class, "noField", tags, in, start, pair);
  }

  /** Chooses an untagged variant by the keys of the object, without a trial. */
  private void deduce(Code code, Expr in, Expr start) {
    Expr deduction =
        unit.constant(
            new Deduction(
                unit.format,
                union.javaClass().getSimpleName(),
                union.signatures(),
                union.ifAbsent()));
    Expr variant = code.let(unit.call(Deduction.class, "choose", deduction, in, start));
    dispatch(code, variant, in, start, null, false);
    code.throwing(unit.call(Deduction.class, "undecided", deduction, start));
  }

  private void dispatch(
      Code code, Expr variant, Expr in, Expr start, @Nullable Expr afterTag, boolean pair) {
    Code.Switch cases = code.select(variant, choice.branches().size());
    for (int i = 0; i < choice.branches().size(); i++) {
      cases.caseOf(i);
      Route branch = choice.branches().get(i);
      if (pair && branch instanceof Table table) {
        branch = table.asTuple();
      } else if (afterTag != null
          && !(branch instanceof Table table && table.leadingTag() != null)) {
        code.run(unit.in("rewind", in, start));
      }
      code.returning(follow(branch, in, start, afterTag));
    }
    cases.otherwise();
    cases.end();
  }

  private void tryVariants(Code code, Expr in, Expr start, Expr whyNotTagged) {
    List<Integer> tried = tried(choice);
    List<Candidates.Candidate> candidates = new ArrayList<>();
    for (int index : tried) {
      Route branch = choice.branches().get(index);
      candidates.add(
          new Candidates.Candidate(
              union.variants().get(index).name(),
              VariantFilter.of(branch),
              VariantFilter.isInteger(branch),
              VariantFilter.requiredKeys(branch)));
    }
    Expr all =
        unit.constant(
            new Candidates(
                union.javaClass().getSimpleName(), candidates, choice.flattened(), unit.format));
    Expr trial = code.let(unit.call(Candidates.class, "begin", all, in));
    Code.Loop loop = code.loop();
    Expr turn = code.let(unit.call(Trial.class, "next", trial));
    code.throwIf(
        Conditions.isNegative(turn), unit.call(Trial.class, "exhausted", trial, whyNotTagged));
    Variable value = code.let(Exprs.NULL);
    Code.Attempt attempt = code.attempt();
    Code.Switch cases = code.select(turn, tried.size());
    cases.otherwise();
    for (int i = 0; i < tried.size(); i++) {
      cases.caseOf(i);
      code.set(value, follow(choice.branches().get(tried.get(i)), in, start, null));
      cases.leave();
    }
    cases.end();
    code.returning(unit.call(Trial.class, "succeeded", trial, value));
    code.run(unit.call(Trial.class, "failed", trial, attempt.recover(ReadFailure.class)));
    loop.end();
  }

  /**
   * Returns the value as read by a route, with the reader at its start unless it is after the
   * route's leading tag.
   */
  private Expr follow(Route route, Expr in, Expr start, @Nullable Expr afterTag) {
    if (route instanceof Route.Delegate delegate) {
      return unit.reader.read(delegate.shape(), in);
    }
    StaticMethod method = methods.get(route);
    if (method == null) {
      int index = indexOf(route);
      String hint =
          "read"
              + (index < 0
                  ? "Without" + union.javaClass().getSimpleName()
                  : union.variants().get(index).name());
      method =
          unit.builder.declare(
              hint, Object.class, unit.format.readerClass(), long.class, boolean.class);
      methods.put(route, method);
      Code code = unit.builder.define(method);
      if (route instanceof Table table) {
        new TableReader(unit, table)
            .define(code, code.parameter(1), table.leadingTag() == null ? null : code.parameter(2));
      } else {
        new ChoiceReader(unit, (Route.Choice) route).define(code);
      }
      code.end();
    }
    return unit.builder.call(method, in, start, afterTag == null ? Exprs.of(false) : afterTag);
  }

  private int indexOf(Route route) {
    for (int i = 0; i < choice.branches().size(); i++) {
      Route branch = choice.branches().get(i);
      if (branch == route
          || (branch instanceof Table table
              && route instanceof Table other
              && table.root() == other.root())) {
        return i;
      }
    }
    return -1;
  }
}
