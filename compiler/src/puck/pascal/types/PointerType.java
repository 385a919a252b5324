package puck.pascal.types;

import org.jspecify.annotations.Nullable;

/** A pointer type, whose domain may be declared after it. */
public final class PointerType extends Type {
  private final String domainName;
  private @Nullable Type domain;

  public PointerType(String domainName) {
    this.domainName = domainName;
  }

  public void resolve(Type type) {
    domain = type;
  }

  public boolean isResolved() {
    return domain != null;
  }

  public Type domain() {
    return domain == null ? INVALID : domain;
  }

  @Override
  public String structure() {
    return "^" + domainName;
  }
}
