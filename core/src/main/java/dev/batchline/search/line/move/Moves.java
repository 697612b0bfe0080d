package dev.batchline.search.line.move;

import dev.batchline.search.anneal.AnnealedPlan;
import dev.batchline.search.anneal.MoveSelector;
import dev.batchline.search.anneal.SplitMix;
import dev.batchline.search.line.sequence.WorkingPlan;
import java.util.List;

/** Writes random changes of order, batching and machine for a plan to price. For one thread. */
public final class Moves implements AnnealedPlan {
  private final WorkingPlan plan;
  private MoveSelector<MoveKind> selector;
  private final Site site;
  private final BatchMoves batches;
  private final ChangeoverMoves changeovers;
  private final JobMoves jobs;
  private final PackingMoves packing;
  private final RegroupMove regroup;
  private final CutMoves cuts;

  public Moves(WorkingPlan plan, SplitMix random, MoveSelector<MoveKind> selector) {
    this.plan = plan;
    this.selector = selector;
    site = new Site(plan, random);
    batches = new BatchMoves(site);
    changeovers = new ChangeoverMoves(site, batches);
    jobs = new JobMoves(site);
    packing = new PackingMoves(site);
    regroup = new RegroupMove(site);
    cuts = new CutMoves(site);
  }

  /** From now on, all moves are of one kind. */
  public void only(MoveKind kind) {
    selector = new MoveSelector<>(List.of(kind), 0);
  }

  @Override
  public double energy() {
    return plan.energy();
  }

  @Override
  public double propose(double allowed) {
    return write(selector.draw(site.random), selector.distance(site.random))
        ? plan.price(allowed)
        : Double.NaN;
  }

  @Override
  public void accept() {
    plan.accept();
  }

  @Override
  public long work() {
    return plan.work;
  }

  @Override
  public int size() {
    return plan.jobs;
  }

  @Override
  public void record(long work, boolean changedEnergy) {
    selector.record(work, changedEnergy);
  }

  /** From now on, changes stay within a random window of about so many batches a machine. */
  public void focus(int width) {
    site.focus(width);
  }

  /** Tries to write a change that reaches about {@code distance} batches. */
  public boolean write(MoveKind kind, int distance) {
    plan.change.clear();
    if (!site.pickSource(kind.keepsOrder()) || (!kind.keepsOrder() && !site.pickTarget(distance))) {
      return false;
    }
    return switch (kind) {
      case MOVE_BATCH -> batches.moveBatch();
      case MOVE_BLOCK -> batches.moveBlock();
      case RELINK -> changeovers.relink();
      case SWAP_BATCHES -> batches.swapBatches();
      case SWAP_BLOCKS -> batches.swapBlocks();
      case MOVE_CAMPAIGN -> batches.moveCampaign();
      case SWAP_CAMPAIGNS -> batches.swapCampaigns();
      case SWAP_TAILS -> batches.swapTails();
      case REASSIGN_BATCH -> batches.reassign();
      case REASSIGN_ROWS -> cuts.reassignRows(distance);
      case SWAP_JOBS -> jobs.swap();
      case JOIN -> jobs.join();
      case ALONE -> jobs.alone();
      case REPACK -> packing.repack();
      case REGROUP -> regroup.propose();
      case SPLIT -> packing.split();
      case FILL -> packing.fill();
      case DISSOLVE -> packing.dissolve();
      case CUT -> cuts.cut(distance);
    };
  }
}
