package org.armistice.coordinator;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armistice.cell.Cell;
import org.armistice.transport.Agenda;
import org.armistice.transport.Journal;
import org.armistice.transport.Orders;

/**
 * All that can be asked of a running cell: tasks, jobs, objects and obstacles.
 *
 * <p>It has a journal of its own, which is written when the work changes and not every round. A
 * change and its receipt are in one write, so a crash keeps both or neither.
 */
public final class Work {
  private static final int MOST_RECEIPTS = 1024;
  private static final int MOST_NEWS = 4096;

  private final Cell cell;
  private final TaskLists tasks;
  private final Jobs jobs;
  private final Stock stock;
  private final Deque<Receipt> receipts = new ArrayDeque<>();
  private final Deque<News> news = new ArrayDeque<>();
  private boolean changed;

  /** What a coordinator leaves to its successor. Agendas are in the order of the robots. */
  public record Memory(
      String cell,
      long run,
      List<Agenda> agendas,
      Jobs.Memory jobs,
      Stock.Memory stock,
      List<Receipt> receipts) {}

  /**
   * The answer to a request that came with an idempotency key.
   *
   * @param request a digest of what was asked
   */
  public record Receipt(String key, String request, String answer) {}

  /** A question or an order, carried out between two rounds. */
  @FunctionalInterface
  public interface Request<T> {
    T apply(Work work) throws Objection;
  }

  Work(Cell cell, Map<String, Member> members, ObjectLedger ledger, Gate gate) {
    this.cell = cell;
    tasks = new TaskLists(members, this);
    stock = new Stock(cell, members.values(), ledger, gate, this);
    jobs = new Jobs(cell, members, ledger, this);
  }

  public TaskLists tasks() {
    return tasks;
  }

  public Jobs jobs() {
    return jobs;
  }

  public Stock stock() {
    return stock;
  }

  /**
   * The cell as a file would have to describe it now, for checking additions against.
   *
   * @param withHeld whether objects that are held count as lying where they last did
   */
  public Cell asCell(boolean withHeld) {
    return cell.with(tasks.robotsAsTheyStand(), cell.simulation())
        .with(stock.obstacles(), stock.objects(withHeld), jobs.unfinished());
  }

  public Optional<Receipt> receipt(String key) {
    return receipts.stream().filter(receipt -> receipt.key().equals(key)).findFirst();
  }

  /** Keeps a receipt, in place of the oldest if there are many. */
  public void keep(Receipt receipt) {
    receipts.addLast(receipt);
    if (receipts.size() > MOST_RECEIPTS) {
      receipts.removeFirst();
    }
    changed = true;
  }

  /** What has happened since the last call, or the newest of it. */
  public List<News> takeNews() {
    List<News> taken = List.copyOf(news);
    news.clear();
    return taken;
  }

  void tell(News item) {
    news.addLast(item);
    if (news.size() > MOST_NEWS) {
      news.removeFirst();
    }
  }

  void markChanged() {
    changed = true;
  }

  /** Follows the robots' progress, and hands jobs out. Once a round. */
  void update(double time) {
    tasks.update(time);
    jobs.update(time);
  }

  Orders ordersFor(Member member) {
    return tasks.orders(member, stock.addedNear(member), stock.removed());
  }

  /** Must come between any change and the next round, which tells the agents of it. */
  void store(Journal<Memory> journal, long run) {
    if (changed) {
      journal.save(
          new Memory(
              cell.fingerprint(),
              run,
              tasks.agendas(),
              jobs.memory(),
              stock.memory(),
              List.copyOf(receipts)));
      changed = false;
    }
  }

  /** Takes up what a predecessor stored, if it is of this cell and run. */
  void inherit(Journal<Memory> journal, long run) {
    journal
        .load()
        .filter(memory -> memory.cell().equals(cell.fingerprint()) && memory.run() == run)
        .ifPresent(
            memory -> {
              tasks.inherit(memory.agendas());
              jobs.inherit(memory.jobs());
              stock.inherit(memory.stock());
              receipts.addAll(memory.receipts());
            });
  }
}
