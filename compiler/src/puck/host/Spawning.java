package puck.host;

import java.io.IOException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/**
 * A process that is starting holds all of this JVM's open files for a moment, and Linux will not
 * run a file that anyone has open for writing. So one build must start no tool while another writes
 * its executable.
 */
public final class Spawning {
  private static final ReadWriteLock GATE = new ReentrantReadWriteLock();

  /** Opens, writes and closes a file. */
  public interface Writing {
    void run() throws IOException;
  }

  private Spawning() {}

  public static Process start(ProcessBuilder builder) throws IOException {
    Lock lock = GATE.readLock();
    lock.lock();
    try {
      return builder.start();
    } finally {
      lock.unlock();
    }
  }

  public static void suspendedDuring(Writing writing) throws IOException {
    Lock lock = GATE.writeLock();
    lock.lock();
    try {
      writing.run();
    } finally {
      lock.unlock();
    }
  }
}
