package org.hydrobench.variants.slurm;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Collectors;
import org.hydrobench.analysis.support.Tables;
import org.hydrobench.core.InputException;
import org.hydrobench.core.Monitor;
import org.hydrobench.core.Remedy;
import org.hydrobench.model.ParameterStudy;
import org.hydrobench.variants.cases.Batch;

/** The jobs that one run waits for: its own, and those that an earlier or a simultaneous run has in the queue. */
final class Jobs {
    /** A lock on a file holds between processes, and this one between threads. */
    private static final ReentrantLock SUBMITTING = new ReentrantLock();

    private final Batch batch;
    private final Slurm slurm;
    private final SbatchOptions options;
    private final Monitor monitor;
    private final Map<String, Claim> claims = new LinkedHashMap<>();
    private final Map<String, String> ids = new ConcurrentHashMap<>();

    /** One task, and those of its variants that this run wants, in the order in which it computes them. */
    record Share(Submission submission, String name, int task, List<Integer> variants) {}

    Jobs(Batch batch, Slurm slurm, SbatchOptions options, Monitor monitor) {
        this.batch = batch;
        this.slurm = slurm;
        this.options = options;
        this.monitor = monitor;
    }

    /** Sees to it that a task has each of the variants, and submits only those that none has yet. */
    List<Share> cover(List<Integer> variants) {
        SUBMITTING.lock();
        try (FileChannel lock = FileChannel.open(
                Files.createDirectories(Submission.parent(batch.store())).resolve("lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)) {
            acquire(lock);
            List<Slurm.Entry> queue = slurm.queue(monitor);
            Map<String, List<Integer>> wanted = Tables.group(
                    variants.stream().filter(index -> !batch.collect(index)).toList(), batch::key);
            List<Share> shares = adopt(queue, wanted);
            if (!wanted.isEmpty()) {
                shares.addAll(submit(wanted));
            }
            return shares;
        } catch (IOException e) {
            throw batch.store().unwritable(e);
        } finally {
            SUBMITTING.unlock();
        }
    }

    private void acquire(FileChannel lock) {
        try {
            while (lock.tryLock() == null) {
                ArrayRun.pause(Duration.ofMillis(100), monitor);
            }
        } catch (IOException noLocksOnThisFileSystem) {
            // At worst two runs that start together both submit a variant.
        }
    }

    /** Takes out of the wanted variants those that a living task has. */
    private List<Share> adopt(List<Slurm.Entry> queue, Map<String, List<Integer>> wanted) {
        List<Share> shares = new ArrayList<>();
        Map<String, List<Slurm.Entry>> living = queue.stream()
                .filter(entry -> !entry.hasEnded() && !entry.state().equals("COMPLETING"))
                .collect(Collectors.groupingBy(Slurm.Entry::name, TreeMap::new, Collectors.toList()));
        living.forEach((name, entries) -> Submission.named(name, batch.store()).ifPresent(submission -> {
            Set<Integer> tasks = entries.stream().map(Slurm.Entry::task).collect(Collectors.toSet());
            List<Share> found = shares(
                    submission,
                    name,
                    workOf(submission).stream()
                            .filter(work -> tasks.contains(work.task()))
                            .toList(),
                    wanted);
            if (!found.isEmpty()) {
                follow(name, submission);
                ids.put(name, entries.getFirst().job());
                shares.addAll(found);
                monitor.status("job " + entries.getFirst().job() + " of another run already has " + describe(found));
            }
        }));
        return shares;
    }

    /** A job whose folder is damaged will compute nothing. */
    private static List<Submission.Work> workOf(Submission submission) {
        try {
            return submission.work();
        } catch (IOException damaged) {
            return List.of();
        }
    }

    private static List<Share> shares(
            Submission submission, String name, List<Submission.Work> work, Map<String, List<Integer>> wanted) {
        Map<Integer, Share> shares = new TreeMap<>();
        for (Submission.Work each : work) {
            if (wanted.containsKey(each.key())) {
                shares.computeIfAbsent(each.task(), task -> new Share(submission, name, task, new ArrayList<>()))
                        .variants()
                        .addAll(wanted.remove(each.key()));
            }
        }
        return List.copyOf(shares.values());
    }

    /** The variants are dealt like cards, so that the slow end of a range is shared out. */
    private List<Share> submit(Map<String, List<Integer>> wanted) throws IOException {
        ParameterStudy study = batch.variants().study();
        int limit = slurm.arrayLimit(monitor);
        int tasks = Math.clamp(limit, 1, Math.min(study.getTasks(), wanted.size()));
        List<Submission.Work> work = new ArrayList<>();
        wanted.forEach(
                (key, same) -> work.add(new Submission.Work(work.size() % tasks, key, batch.values(same.getFirst()))));
        Submission submission = Submission.create(batch.store(), study, work);
        String name = submission.jobName(options);
        String job;
        synchronized (this) {
            follow(name, submission);
            try {
                job = slurm.submit(submission.script(), name, limit == 0 ? "" : "0-" + (tasks - 1), options, monitor);
            } catch (InputException e) {
                throw e.getMessage().matches(".*(MaxSubmit|job array).*")
                        ? e.mendedBy(Remedy.of("ParameterStudy.tasks"))
                        : e.mendedBy(SbatchOptions.REMEDY);
            }
        }
        ids.put(name, job);
        List<Share> shares = shares(submission, name, work, wanted);
        monitor.status("submitted job " + job + " with " + describe(shares));
        return shares;
    }

    private synchronized void follow(String name, Submission submission) {
        monitor.checkCancelled();
        claims.computeIfAbsent(name, first -> new Claim(submission));
    }

    /** "job 12", or its name where sbatch never told the id. */
    String title(String name) {
        return "job " + ids.getOrDefault(name, name);
    }

    /** For when no task that this run waited for is left. */
    synchronized void release() {
        claims.values().forEach(Claim::release);
        claims.clear();
    }

    private static String describe(List<Share> shares) {
        int variants =
                shares.stream().mapToInt(share -> share.variants().size()).sum();
        return variants
                + (variants == 1 ? " variant in " : " variants in ")
                + shares.size()
                + (shares.size() == 1 ? " task" : " tasks");
    }

    /** Any thread may call it. It waits for a submission that is under way, so that none escapes. */
    synchronized void cancel() {
        claims.forEach((name, claim) -> {
            try {
                if (!claim.release()) {
                    monitor.status(title(name) + " goes on, since another run waits for it");
                    return;
                }
                slurm.cancel(name);
                if (ids.containsKey(name)) {
                    monitor.status("cancelled " + title(name) + "; the finished variants are kept");
                }
            } catch (InputException e) {
                monitor.status(title(name) + " may still be in the queue: " + e.getMessage());
            }
        });
        claims.clear();
    }
}
