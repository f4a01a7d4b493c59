package org.bracmat.ufp;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DRETURN;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SIPUSH;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bracmat.ufp.Op.Value;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;

/**
 * Compiles the ops of one object. Each routine is a hidden class of its own, so that no limit of
 * the class file format is ever near, and no class loader keeps it alive.
 */
final class ClassGenerator {
  static final String CLASS = "org/bracmat/ufp/Compiled";

  private static final String ROUTINE = MethodEmitter.name(Routine.class);
  private static final String LOOKUP = MethodHandles.Lookup.class.descriptorString();

  private final World world;
  private final boolean tracing;
  private final Map<Value, Routine> routines = new HashMap<>();

  /** If it is tracing, the code reports each assignment to a scalar. */
  ClassGenerator(World world, boolean tracing) {
    this.world = world;
    this.tracing = tracing;
  }

  static String field(int index) {
    return "constant" + index;
  }

  /** Generated classes get their constants from here. */
  static Object[] classData(MethodHandles.Lookup generated) throws IllegalAccessException {
    return MethodHandles.classData(generated, "_", Object[].class);
  }

  World world() {
    return world;
  }

  boolean isTracing() {
    return tracing;
  }

  Routine routine(Value code) {
    Routine routine = routines.get(code);
    if (routine == null) {
      routine = generate(code);
      routines.put(code, routine);
    }
    return routine;
  }

  private Routine generate(Value code) {
    var writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    writer.visit(V17, ACC_FINAL | ACC_SUPER, CLASS, null, ROUTINE, null);
    MethodVisitor run = writer.visitMethod(0, "run", "()D", null, null);
    var emitter = new MethodEmitter(this, run);
    emitter.emit(code);
    finish(run, DRETURN);
    List<Object> constants = emitter.constants();
    writeConstructor(writer);
    writeInitializer(writer, constants);

    Object[] data = constants.toArray(new Object[constants.size() + 1]);
    try {
      MethodHandles.lookup().defineHiddenClassWithClassData(writer.toByteArray(), data, true);
    } catch (IllegalAccessException impossible) {
      throw new LinkageError("a class has full access to its own package", impossible);
    }
    return (Routine) requireNonNull(data[constants.size()]);
  }

  private static void writeConstructor(ClassWriter writer) {
    MethodVisitor code = writer.visitMethod(ACC_PRIVATE, "<init>", "()V", null, null);
    code.visitVarInsn(ALOAD, 0);
    code.visitMethodInsn(INVOKESPECIAL, ROUTINE, "<init>", "()V", false);
    finish(code, RETURN);
  }

  /** It fills the fields from the class data, and leaves an instance in their last place. */
  private static void writeInitializer(ClassWriter writer, List<Object> constants) {
    MethodVisitor code = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
    String methodHandles = MethodEmitter.name(MethodHandles.class);
    code.visitMethodInsn(INVOKESTATIC, methodHandles, "lookup", "()" + LOOKUP, false);
    String generator = MethodEmitter.name(ClassGenerator.class);
    String returnsData = "(" + LOOKUP + ")" + Object[].class.descriptorString();
    code.visitMethodInsn(INVOKESTATIC, generator, "classData", returnsData, false);
    for (int i = 0; i < constants.size(); i++) {
      Class<?> type = MethodEmitter.typeOf(constants.get(i));
      String descriptor = type.descriptorString();
      writer.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, field(i), descriptor, null, null);
      code.visitInsn(DUP);
      code.visitIntInsn(SIPUSH, i);
      code.visitInsn(AALOAD);
      code.visitTypeInsn(CHECKCAST, MethodEmitter.name(type));
      code.visitFieldInsn(PUTSTATIC, CLASS, field(i), descriptor);
    }
    code.visitIntInsn(SIPUSH, constants.size());
    code.visitTypeInsn(NEW, CLASS);
    code.visitInsn(DUP);
    code.visitMethodInsn(INVOKESPECIAL, CLASS, "<init>", "()V", false);
    code.visitInsn(AASTORE);
    finish(code, RETURN);
  }

  private static void finish(MethodVisitor code, int returnOpcode) {
    code.visitInsn(returnOpcode);
    code.visitMaxs(0, 0);
    code.visitEnd();
  }
}
