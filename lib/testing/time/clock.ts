import { Agenda } from './agenda';
import type { Entry } from './agenda';
import { Limits } from './limits';

interface Task extends Entry {
  readonly subscribes: boolean;
}

/** Virtual time. Tasks that are due in one frame run in the order in which they were scheduled. */
export class Clock {
  now = 0;
  /** How many tasks have run. */
  tasksRun = 0;
  /** Whether time has started, and has not run out yet. */
  isRunning = false;
  /** Whether a task is being run, as opposed to the test's body or a promise callback. */
  isInTask = false;
  readonly limits = new Limits();
  private readonly agenda = new Agenda<Task>();
  private readonly preparations: (() => void)[] = [];
  private scheduled = 0;

  /** As in RxJS, a delay that is not finite never ends. `subscribes` marks the subscription of a helper. */
  schedule(work: () => void, delay: number, subscribes = false): Entry {
    const task = { due: this.now + delay, order: this.scheduled++, work, subscribes };
    if (Number.isFinite(delay) && this.limits.countStep(this.now)) this.agenda.add(task);
    return task;
  }

  /** Calls `prepare` just before the next task. What it schedules comes after what the test's body has scheduled. */
  beforeNextTask(prepare: () => void): void {
    this.preparations.push(prepare);
  }

  /**
   * Runs the next task, and says whether there was one. Helpers that subscribe in one frame count as one task, so
   * that no promise settles between them.
   */
  advance(): boolean {
    let task = this.next();
    this.isRunning = !!task;
    if (!task) return false;
    do this.run(task);
    while (task.subscribes && (task = this.next())?.subscribes && task.due === this.now);
    return true;
  }

  private next(): Task | undefined {
    if (this.preparations.length > 0) for (const prepare of this.preparations.splice(0)) prepare();
    return this.limits.exceeded ? undefined : this.agenda.first();
  }

  /** As in RxJS, a throw from a task cancels the rest. */
  private run({ due, work }: Task): void {
    this.agenda.removeFirst();
    this.now = due;
    this.tasksRun++;
    this.limits.resetLaps();
    this.isInTask = true;
    try {
      work?.();
    } catch (thrown) {
      this.agenda.clear();
      this.isRunning = false;
      throw thrown;
    } finally {
      this.isInTask = false;
    }
  }
}
