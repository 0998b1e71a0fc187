package dev.bytecodec.bytebuddy.shape;

import java.lang.reflect.Member;
import java.lang.reflect.Method;

/**
 * A function that stands in for a getter or setter: a method with its receiver, whose first
 * parameter is the object.
 *
 * @param owner the class that has the field
 * @param name what messages call the field
 */
public record BoundMethod(Object receiver, Method method, Class<?> owner, String name)
    implements Member {
  @Override
  public Class<?> getDeclaringClass() {
    return owner;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public int getModifiers() {
    return method.getModifiers();
  }

  @Override
  public boolean isSynthetic() {
    return true;
  }
}
