package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.spi.Constraint;
import dev.bytecodec.spi.Violation;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A constraint on a member that is not decoded, such as {@code isValid()}, as a constraint on its
 * whole object.
 */
public final class MemberCheck implements Constraint {
  private final Member member;
  private final Constraint constraint;

  /** Makes the constraint of an opened field, or method without parameters. */
  public MemberCheck(Member member, Constraint constraint) {
    this.member = member;
    this.constraint = constraint;
  }

  @Override
  public @Nullable Violation check(Object object) {
    Object value;
    try {
      value = member instanceof Field field ? field.get(object) : ((Method) member).invoke(object);
    } catch (InvocationTargetException e) {
      throw new MethodCheck.CodedFailure(member.getName(), Objects.requireNonNull(e.getCause()));
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("inspection did not open " + member, e);
    }
    Violation violation = value == null ? constraint.checkNull() : constraint.check(value);
    return violation == null
        ? null
        : new Violation(violation.code(), member.getName() + ": " + violation.getMessage());
  }
}
