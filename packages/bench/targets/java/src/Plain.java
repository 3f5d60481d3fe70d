package bench;

import java.time.Instant;
import java.util.List;
import java.util.Map;

/** The samples as plain objects, for Jackson. Fields are spelled as their keys are. */
public final class Plain {
    private Plain() {}

    public enum Stance {
        standing,
        crouching,
        prone
    }

    public static final class State {
        public String packetType;
        public long player;
        public long tick;
        public float x;
        public float y;
        public float z;
        public double heading;
        public int health;
        public boolean alive;
        public Stance stance;
        public String name;
        public List<Integer> ammo;
    }

    public static final class Profile {
        public String packetType;
        public long user_id;
        public String uuid;
        public String username;
        public String email;
        public String display_name;
        public String bio;
        public List<String> tags;
        public Map<String, String> links;
        public Instant created_at;
    }

    public static final class Item {
        public long id;
        public String sku;
        public int quantity;
        public double price;
        public boolean in_stock;
    }

    public static final class Batch {
        public String packetType;
        public long batch_id;
        public List<Item> items;
    }

    public static final class Blob {
        public String packetType;
        public String name;
        public byte[] data;
    }
}
