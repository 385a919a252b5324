package puck.llvm;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import puck.ir.DebugType;

/** The metadata nodes of debug types. */
final class DebugTypes {
  private final Templates templates;
  private final Names names;
  private final Metadata metadata;
  private final int word;
  private final IdentityHashMap<DebugType, Integer> nodes = new IdentityHashMap<>();

  /** Named types are defined later, so that a long chain of pointers needs no deep recursion. */
  private final Deque<DebugType.Named> undefined = new ArrayDeque<>();

  DebugTypes(Templates templates, Names names, Metadata metadata, int pointerSize) {
    this.templates = templates;
    this.names = names;
    this.metadata = metadata;
    this.word = pointerSize;
  }

  int node(DebugType type) {
    Integer node = nodes.get(type);
    if (node == null) {
      node = describe(type);
      nodes.put(type, node);
    }
    return node;
  }

  void finish() {
    while (!undefined.isEmpty()) {
      DebugType.Named named = undefined.remove();
      metadata.define(node(named), "debugNamed", names.escape(named.name()), node(named.define()));
    }
  }

  private int describe(DebugType type) {
    if (type instanceof DebugType.Named named) {
      undefined.add(named);
      return metadata.reserve();
    }
    if (type instanceof DebugType.Scalar scalar) {
      String encoding =
          scalar.encoding() == DebugType.Encoding.CHARACTER && scalar.size() > 1
              ? "WIDE_CHARACTER"
              : scalar.encoding().name();
      return metadata.node(
          "debugScalar", names.escape(scalar.name()), bits(scalar.size()), encoding);
    }
    if (type instanceof DebugType.Enumeration enumeration) {
      return enumeration(enumeration);
    }
    if (type instanceof DebugType.Bits set) {
      return metadata.node("debugSet", node(set.elements()), bits(set.size()));
    }
    if (type instanceof DebugType.Pointer pointer) {
      return metadata.node(
          "debugPointer", pointer.target() == null ? null : node(pointer.target()), bits(word));
    }
    if (type instanceof DebugType.Reference reference) {
      return metadata.node("debugReference", node(reference.target()), bits(word));
    }
    if (type instanceof DebugType.Array array) {
      return metadata.node(
          "debugArray", node(array.element()), array.low(), array.high(), bits(array.size()));
    }
    if (type instanceof DebugType.PrefixedArray array) {
      return metadata.node(
          "debugPrefixedArray",
          node(array.element()),
          IntStream.rangeClosed(1, array.dimensions()).mapToObj(i -> i * Integer.BYTES).toList());
    }
    if (type instanceof DebugType.ArrayView view) {
      return metadata.node(
          "debugArrayView",
          node(view.element()),
          IntStream.range(0, view.dimensions()).mapToObj(i -> (2 * i + 1) * word).toList(),
          IntStream.range(0, view.dimensions()).mapToObj(i -> (2 * i + 2) * word).toList());
    }
    if (type instanceof DebugType.Struct struct) {
      return metadata.node(
          "debugStruct", struct.members().stream().map(this::member).toList(), bits(struct.size()));
    }
    return metadata.node("debugTypedSignature", (Object) null);
  }

  private int enumeration(DebugType.Enumeration type) {

    DebugType base = new DebugType.Scalar("ordinal", DebugType.Encoding.UNSIGNED, type.size());
    List<String> constants =
        type.constants().stream()
            .map(
                constant ->
                    templates.render(
                        "debugEnumerator", names.escape(constant.getKey()), constant.getValue()))
            .toList();
    return metadata.node("debugEnumeration", node(base), constants, bits(type.size()));
  }

  private int member(DebugType.Member member) {
    return metadata.node(
        "debugMember",
        names.escape(member.name()),
        node(member.type()),
        member.bitOffset(),
        member.bits() == 0 ? null : member.bits());
  }

  private static long bits(long bytes) {
    return Byte.SIZE * bytes;
  }
}
