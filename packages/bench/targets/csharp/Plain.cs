using System;
using System.Collections.Generic;
using System.IO;
using Packets;

// The peers' objects. Each has the BinaryWriter code that a game would write for it: no tags, and no validation.

internal sealed class PlainState
{
    public uint Player { get; set; }
    public uint Tick { get; set; }
    public float X { get; set; }
    public float Y { get; set; }
    public float Z { get; set; }
    public double Heading { get; set; }
    public byte Health { get; set; }
    public bool Alive { get; set; }
    public Stance Stance { get; set; }
    public string Name { get; set; }
    public List<ushort> Ammo { get; set; }

    internal static PlainState From(State s) => new PlainState
    {
        Player = s.Player, Tick = s.Tick, X = s.X, Y = s.Y, Z = s.Z, Heading = s.Heading, Health = s.Health,
        Alive = s.Alive, Stance = s.Stance, Name = s.Name, Ammo = s.Ammo,
    };

    internal static void Write(BinaryWriter writer, PlainState state)
    {
        writer.Write(state.Player);
        writer.Write(state.Tick);
        writer.Write(state.X);
        writer.Write(state.Y);
        writer.Write(state.Z);
        writer.Write(state.Heading);
        writer.Write(state.Health);
        writer.Write(state.Alive);
        writer.Write((int)state.Stance);
        writer.Write(state.Name);
        Lists.Write(writer, state.Ammo, (w, rounds) => w.Write(rounds));
    }

    internal static PlainState Read(BinaryReader reader) => new PlainState
    {
        Player = reader.ReadUInt32(),
        Tick = reader.ReadUInt32(),
        X = reader.ReadSingle(),
        Y = reader.ReadSingle(),
        Z = reader.ReadSingle(),
        Heading = reader.ReadDouble(),
        Health = reader.ReadByte(),
        Alive = reader.ReadBoolean(),
        Stance = (Stance)reader.ReadInt32(),
        Name = reader.ReadString(),
        Ammo = Lists.Read(reader, r => r.ReadUInt16()),
    };
}

internal sealed class PlainProfile
{
    public long UserId { get; set; }
    public string Uuid { get; set; }
    public string Username { get; set; }
    public string Email { get; set; }
    public string DisplayName { get; set; }
    public string Bio { get; set; }
    public List<string> Tags { get; set; }
    public Dictionary<string, string> Links { get; set; }
    public DateTime CreatedAt { get; set; }

    internal static PlainProfile From(Profile p) => new PlainProfile
    {
        UserId = p.UserId, Uuid = p.Uuid, Username = p.Username, Email = p.Email, DisplayName = p.DisplayName,
        Bio = p.Bio, Tags = p.Tags, Links = p.Links, CreatedAt = p.CreatedAt.UtcDateTime,
    };

    internal static void Write(BinaryWriter writer, PlainProfile profile)
    {
        writer.Write(profile.UserId);
        writer.Write(profile.Uuid);
        writer.Write(profile.Username);
        writer.Write(profile.Email);
        writer.Write(profile.DisplayName);
        writer.Write(profile.Bio != null);
        if (profile.Bio != null)
        {
            writer.Write(profile.Bio);
        }

        Lists.Write(writer, profile.Tags, (w, tag) => w.Write(tag));
        writer.Write(profile.Links.Count);
        foreach (KeyValuePair<string, string> link in profile.Links)
        {
            writer.Write(link.Key);
            writer.Write(link.Value);
        }

        writer.Write(profile.CreatedAt.Ticks);
    }

    internal static PlainProfile Read(BinaryReader reader) => new PlainProfile
    {
        UserId = reader.ReadInt64(),
        Uuid = reader.ReadString(),
        Username = reader.ReadString(),
        Email = reader.ReadString(),
        DisplayName = reader.ReadString(),
        Bio = reader.ReadBoolean() ? reader.ReadString() : null,
        Tags = Lists.Read(reader, r => r.ReadString()),
        Links = ReadLinks(reader),
        CreatedAt = new DateTime(reader.ReadInt64(), DateTimeKind.Utc),
    };

    private static Dictionary<string, string> ReadLinks(BinaryReader reader)
    {
        int count = reader.ReadInt32();
        var links = new Dictionary<string, string>(count);
        for (int index = 0; index < count; index++)
        {
            links[reader.ReadString()] = reader.ReadString();
        }

        return links;
    }
}

internal sealed class PlainItem
{
    public uint Id { get; set; }
    public string Sku { get; set; }
    public int Quantity { get; set; }
    public double Price { get; set; }
    public bool InStock { get; set; }

    internal static PlainItem From(Item i) =>
        new PlainItem { Id = i.Id, Sku = i.Sku, Quantity = i.Quantity, Price = i.Price, InStock = i.InStock };

    internal static void Write(BinaryWriter writer, PlainItem item)
    {
        writer.Write(item.Id);
        writer.Write(item.Sku);
        writer.Write(item.Quantity);
        writer.Write(item.Price);
        writer.Write(item.InStock);
    }

    internal static PlainItem Read(BinaryReader reader) => new PlainItem
    {
        Id = reader.ReadUInt32(),
        Sku = reader.ReadString(),
        Quantity = reader.ReadInt32(),
        Price = reader.ReadDouble(),
        InStock = reader.ReadBoolean(),
    };
}

internal sealed class PlainBatch
{
    public uint BatchId { get; set; }
    public List<PlainItem> Items { get; set; }

    internal static PlainBatch From(Batch batch) =>
        new PlainBatch { BatchId = batch.BatchId, Items = batch.Items.ConvertAll(PlainItem.From) };

    internal static void Write(BinaryWriter writer, PlainBatch batch)
    {
        writer.Write(batch.BatchId);
        Lists.Write(writer, batch.Items, PlainItem.Write);
    }

    internal static PlainBatch Read(BinaryReader reader) =>
        new PlainBatch { BatchId = reader.ReadUInt32(), Items = Lists.Read(reader, PlainItem.Read) };
}

internal sealed class PlainBlob
{
    public string Name { get; set; }
    public byte[] Data { get; set; }

    internal static PlainBlob From(Blob blob) => new PlainBlob { Name = blob.Name, Data = blob.Data };

    internal static void Write(BinaryWriter writer, PlainBlob blob)
    {
        writer.Write(blob.Name);
        writer.Write(blob.Data.Length);
        writer.Write(blob.Data);
    }

    internal static PlainBlob Read(BinaryReader reader) =>
        new PlainBlob { Name = reader.ReadString(), Data = reader.ReadBytes(reader.ReadInt32()) };
}

internal static class Lists
{
    internal static void Write<T>(BinaryWriter writer, List<T> list, Action<BinaryWriter, T> write)
    {
        writer.Write(list.Count);
        foreach (T item in list)
        {
            write(writer, item);
        }
    }

    internal static List<T> Read<T>(BinaryReader reader, Func<BinaryReader, T> read)
    {
        int count = reader.ReadInt32();
        var list = new List<T>(count);
        for (int index = 0; index < count; index++)
        {
            list.Add(read(reader));
        }

        return list;
    }
}
