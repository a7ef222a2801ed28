import java.io.FileInputStream;
import org.apache.spark.SparkConf;
import org.apache.spark.scheduler.ReplayListenerBus;
import org.apache.spark.status.AppStatusListener;
import org.apache.spark.status.ElementTrackingStore;
import org.apache.spark.util.kvstore.InMemoryStore;
import scala.Option;

/** Replays an event log as Spark's History Server does. */
public class SparkReplay {
  public static void main(String[] args) throws Exception {
    SparkConf conf = new SparkConf().set("spark.appStateStore.asyncTracking.enable", "false");
    ElementTrackingStore store = new ElementTrackingStore(new InMemoryStore(), conf);
    ReplayListenerBus bus = new ReplayListenerBus();
    bus.addListener(new AppStatusListener(store, conf, false, Option.empty(), Option.empty()));
    boolean whole = bus.replay(new FileInputStream(args[0]), args[0], false, ReplayListenerBus.SELECT_ALL_FILTER());
    store.close(false);
    System.exit(whole ? 0 : 1);
  }
}
