package org.virotrace.compatibility;

import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.CtField;
import javassist.CtMember;
import javassist.bytecode.BadBytecode;
import javassist.bytecode.SignatureAttribute;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What changed in one type. The verdicts are japicmp's, but for four things that it does not know
 * or lets pass: provider types, sealing, type arguments, and the values of constants.
 */
final class TypeChanges {
  private static final Set<JApiCompatibilityChangeType> BREAK_ONLY_IMPLEMENTERS =
      EnumSet.of(
          JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE,
          JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE);

  private final JApiClass type;
  private final List<String> breaks = new ArrayList<>();
  private boolean any;

  TypeChanges(JApiClass type) {
    this.type = type;
    any = type.getChangeStatus() != JApiChangeStatus.UNCHANGED;
    judge("", type);
    judge("", type.getSuperclass());
    type.getInterfaces().forEach(each -> judge("", each));
    type.getConstructors()
        .forEach(each -> judge(each, each.getOldConstructor(), each.getNewConstructor()));
    type.getMethods().forEach(each -> judge(each, each.getOldMethod(), each.getNewMethod()));
    type.getFields()
        .forEach(each -> judge(each, each.getOldFieldOptional(), each.getNewFieldOptional()));
    type.getOldClass().ifPresent(was -> type.getNewClass().ifPresent(now -> compare(was, now)));
  }

  String name() {
    return type.getFullyQualifiedName();
  }

  /** Whether a caller or an implementer could notice any difference. */
  boolean any() {
    return any;
  }

  /** One line for each change that can stop old code from linking or compiling. */
  List<String> breaks() {
    return breaks;
  }

  private void judge(String member, JApiCompatibility part) {
    boolean closed = type.getOldClass().filter(TypeChanges::isClosed).isPresent();
    for (JApiCompatibilityChange change : part.getCompatibilityChanges()) {
      any = true;
      boolean compatible = change.isBinaryCompatible() && change.isSourceCompatible();
      if (!compatible && !(closed && BREAK_ONLY_IMPLEMENTERS.contains(change.getType()))) {
        broken(member, change.getType().name());
      }
    }
  }

  private <M extends CtMember> void judge(
      JApiCompatibility part, Optional<M> was, Optional<M> now) {
    String member = "." + was.or(() -> now).orElseThrow().getName();
    judge(member, part);
    if (was.isEmpty() || now.isEmpty()) {
      return;
    }
    String generics = was.get().getGenericSignature();
    if (generics != null && !generics.equals(now.get().getGenericSignature())) {
      broken(member, "GENERICS_CHANGED from " + generics);
    }
    // Compilers copy a constant into its callers, which then go on with the old value.
    if (was.get() instanceof CtField field
        && field.getConstantValue() != null
        && !Objects.equals(field.getConstantValue(), ((CtField) now.get()).getConstantValue())) {
      broken(member, "CONSTANT_CHANGED from " + field.getConstantValue());
    }
  }

  private void compare(CtClass was, CtClass now) {
    if (isClosed(now) && !isClosed(was)) {
      broken("", "CLASS_NOW_NOT_EXTENDABLE");
    }
    if (!generics(now).containsAll(generics(was))) {
      broken("", "GENERICS_CHANGED from " + generics(was));
    }
  }

  private void broken(String member, String how) {
    any = true;
    breaks.add(name() + member + ": " + how);
  }

  /** Whether plugins are not to implement it. */
  private static boolean isClosed(CtClass type) {
    return type.hasAnnotation(ProviderType.class)
        || type.getClassFile2().getAttribute("PermittedSubclasses") != null;
  }

  /** The list of type parameters, and each supertype that has type arguments. */
  private static List<String> generics(CtClass type) {
    if (type.getGenericSignature() == null) {
      return List.of();
    }
    try {
      SignatureAttribute.ClassSignature signature =
          SignatureAttribute.toClassSignature(type.getGenericSignature());
      Stream<String> supertypes =
          Stream.concat(Stream.of(signature.getSuperClass()), Stream.of(signature.getInterfaces()))
              .filter(each -> each.getTypeArguments() != null)
              .map(Object::toString);
      return Stream.concat(Stream.of(List.of(signature.getParameters()).toString()), supertypes)
          .toList();
    } catch (BadBytecode e) {
      throw new IllegalStateException(type.getName() + " has a damaged signature", e);
    }
  }
}
