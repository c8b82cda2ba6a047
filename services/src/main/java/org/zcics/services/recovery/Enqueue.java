package org.zcics.services.recovery;

import org.zcics.services.region.Task;

/** One task's claim on an ENQ resource, whose name is shown as text. While {@code uses} is 0 the task is waiting. */
public record Enqueue(String resource, Task task, int uses) {}
