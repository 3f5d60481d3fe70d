"""Answers one client's samples with their mean, on a free loopback port that it prints."""

import socket
from statistics import fmean

from generated.python import FrameReader, FrameWriter, PacketError, Refusal, Samples, Summary


def serve(connection: socket.socket) -> None:
    with connection.makefile("rwb") as stream:
        reader = FrameReader(stream, verify="always")
        writer = FrameWriter(stream, "msgpack")
        while True:
            try:
                frame = reader.read()
            except PacketError as error:
                # After a packet that breaks a rule the stream is still in step. After anything else, give up.
                if error.code != "invalid":
                    raise
                writer.write(Refusal(reason=str(error)))
            else:
                if frame is None:
                    return
                if isinstance(frame.packet, Samples):
                    writer.write(Summary(count=len(frame.packet.values), mean=fmean(frame.packet.values)))
            stream.flush()


with socket.create_server(("127.0.0.1", 0)) as server:
    print(server.getsockname()[1], flush=True)
    with server.accept()[0] as client:
        serve(client)
