package dev.bytecodec.bytebuddy.emit;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.Place;
import dev.bytecodec.bytebuddy.code.StaticMethod;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.bytebuddy.runtime.StructKeys;
import dev.bytecodec.bytebuddy.shape.Fallback;
import dev.bytecodec.bytebuddy.shape.Struct;
import dev.bytecodec.bytebuddy.shape.StructField;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Builds a struct from the values that were read. No code of the user's runs before the whole
 * object has been read, and whatever it throws is reported at the field or the object:
 *
 * <pre>{@code
 * if ((seen & REQUIRED) != REQUIRED) throw missing(in, KEYS, 0, REQUIRED, seen);
 * int field = -1;
 * try {
 *   if ((seen & 2) == 0) { field = 1; tags = new ArrayList(); }
 *   field = -1;
 *   Order order = new Order(id, (List) tags);
 *   if ((seen & 4) != 0) { field = 2; order.setNote((String) note); }
 *   return order;
 * } catch (Exception e) { throw refusedIn(e, in, start, KEYS, field); }
 * }</pre>
 */
final class StructBuilder {
  private static final int CREATOR = -1;

  private final Unit unit;
  private final Executable creator;
  private final Expr keys;

  StructBuilder(Unit unit, Struct struct, StructKeys keys) {
    this.unit = unit;
    this.creator = struct.layout().creator();
    this.keys = unit.builder.constant(keys, StructKeys.class);
  }

  void buildNarrow(Code code, FieldGroup group, Expr in, Expr start) {
    requireFields(code, group, in);
    Guard guard = new Guard(code, in, start);
    fillAbsent(code, group, guard);
    guard.blame(CREATOR);
    Expr object = code.let(create(List.of(group)));
    assign(code, group, object, guard);
    code.returning(object);
    guard.end();
  }

  /**
   * The creator's call has a method to itself: C2 gives up on a method that passes so many
   * arguments.
   */
  void buildWide(Code code, WideState state, Expr holder, Expr in, Expr start) {
    for (int index = 0; index < state.groupCount(); index++) {
      requireFields(code, state.group(index, holder), in);
    }
    for (int index = 0; index < state.groupCount(); index++) {
      code.run(unit.builder.call(stepMethod(state, index, false), in, holder, start, Exprs.NULL));
    }
    Guard guard = new Guard(code, in, start);
    Expr object = code.let(unit.builder.call(createMethod(state), holder));
    guard.end();
    for (int index = 0; index < state.groupCount(); index++) {
      code.run(unit.builder.call(stepMethod(state, index, true), in, holder, start, object));
    }
    code.returning(object);
  }

  /** Defines {@code step(in, holder, start, object)}, for before or after the object is created. */
  private StaticMethod stepMethod(WideState state, int index, boolean created) {
    StaticMethod method =
        unit.builder.declare(
            created ? "assignFields" : "fillAbsent",
            void.class,
            unit.format.readerClass(),
            Object.class,
            long.class,
            Object.class);
    Code code = unit.builder.define(method);
    FieldGroup group = state.group(index, code.parameter(1));
    Guard guard = new Guard(code, code.parameter(0), code.parameter(2));
    guard.blame(CREATOR);
    if (created) {
      assign(code, group, code.parameter(3), guard);
    } else {
      fillAbsent(code, group, guard);
    }
    guard.end();
    code.end();
    return method;
  }

  private StaticMethod createMethod(WideState state) {
    StaticMethod method = unit.builder.declare("create", Object.class, Object.class);
    Code code = unit.builder.define(method);
    List<FieldGroup> groups = new ArrayList<>();
    for (int index = 0; index < state.groupCount(); index++) {
      groups.add(state.group(index, code.parameter(0)));
    }
    code.returning(create(groups));
    code.end();
    return method;
  }

  private void requireFields(Code code, FieldGroup group, Expr in) {
    long required = 0;
    for (int i = 0; i < group.size(); i++) {
      required |= group.fields().get(i).absence().isRequired() ? 1L << i : 0;
    }
    if (required != 0) {
      code.throwIf(
          Conditions.not(Conditions.hasAll(group.seen(), required)), missing(group, required, in));
    }
  }

  private Expr missing(FieldGroup group, long required, Expr in) {
    return unit.call(
        ReadFaults.class,
        "missing",
        in,
        keys,
        Exprs.of(group.firstIndex()),
        Exprs.of(required),
        group.seen());
  }

  private void fillAbsent(Code code, FieldGroup group, Guard guard) {
    for (int i = 0; i < group.size(); i++) {
      StructField field = group.fields().get(i);
      Fallback fallback = field.absence().fallback();
      if (fallback == null || field.absence().keepsInitial() || isNull(fallback)) {
        continue;
      }
      Code.Branch absent =
          code.when(field.decoded() ? Conditions.not(group.wasSeen(i)) : Exprs.of(true));
      guard.blame(group.firstIndex() + i);
      code.set(group.values().get(i), unit.fallback(fallback, field.shape()));
      absent.end();
    }
  }

  private static boolean isNull(@Nullable Fallback fallback) {
    return fallback instanceof Fallback.Shared shared && shared.value() == null;
  }

  private Expr create(List<FieldGroup> groups) {
    Expr[] arguments = new Expr[creator.getParameterCount()];
    for (FieldGroup group : groups) {
      for (int i = 0; i < group.size(); i++) {
        if (group.fields().get(i).parameter() >= 0) {
          arguments[group.fields().get(i).parameter()] = group.values().get(i);
        }
      }
    }
    Expr object = unit.builder.call(creator, arguments);
    return creator instanceof Method ? unit.call(ReadFaults.class, "created", object) : object;
  }

  private void assign(Code code, FieldGroup group, Expr object, Guard guard) {
    for (int i = 0; i < group.size(); i++) {
      StructField field = group.fields().get(i);
      Member setter = field.setter();
      if (setter == null) {
        continue;
      }
      guard.blame(group.firstIndex() + i);
      Expr assignment = unit.builder.call(setter, object, group.values().get(i));
      if (field.absence().keepsInitial()) {
        Code.Branch seen = code.when(group.wasSeen(i));
        code.run(assignment);
        seen.otherwise();
        replaceNull(code, group, i, object, guard.in);
        seen.end();
      } else {
        code.run(assignment);
      }
    }
  }

  /**
   * Where the class left null in a field that allows none, sets the empty value or reports it
   * missing.
   */
  private void replaceNull(Code code, FieldGroup group, int index, Expr object, Expr in) {
    StructField field = group.fields().get(index);
    Member getter = field.getter();
    Fallback fallback = field.absence().fallback();
    if (getter == null || isNull(fallback)) {
      return;
    }
    Expr initial = unit.builder.call(getter, object);
    if (initial.type().isPrimitive()) {
      return;
    }
    Code.Branch unset = code.when(Conditions.isNull(initial));
    if (fallback == null) {
      code.throwing(missing(group, 1L << index, in));
    } else {
      code.run(
          unit.builder.call(
              Objects.requireNonNull(field.setter()),
              object,
              unit.fallback(fallback, field.shape())));
    }
    unset.end();
  }

  /** The {@code try} around the user's code, and the variable that says whose turn it is. */
  private final class Guard {
    final Expr in;
    private final Code code;
    private final Expr start;
    private final Place field;
    private final Code.Attempt attempt;

    Guard(Code code, Expr in, Expr start) {
      this.code = code;
      this.in = in;
      this.start = start;
      this.field = code.let(Exprs.of(CREATOR));
      this.attempt = code.attempt();
    }

    void blame(int index) {
      code.set(field, Exprs.of(index));
    }

    void end() {
      Expr caught = attempt.recover(Exception.class);
      code.throwing(unit.call(ReadFaults.class, "refusedIn", caught, in, start, keys, field));
      attempt.end();
    }
  }
}
