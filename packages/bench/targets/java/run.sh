# Needs a JDK 17 or later, Maven, and a protoc no newer than the protobuf-java in pom.xml.

if [ ! -e lib/.done ] || [ pom.xml -nt lib/.done ]; then
  rm -rf lib classes
  mvn -q -B org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies -DoutputDirectory=lib >&2
  touch lib/.done
fi

if [ ! -e classes/.done ] || [ -n "$(find src generated packets.proto -newer classes/.done)" ]; then
  rm -rf classes protobuf
  mkdir protobuf
  protoc --java_out=protobuf packets.proto
  javac -J-XX:TieredStopAtLevel=1 -nowarn -cp 'lib/*' -processor org.openjdk.jmh.generators.BenchmarkProcessor \
    -d classes generated/*.java protobuf/peer/*.java src/*.java
  touch classes/.done
fi

# A JVM for each group keeps one library's profile from shaping another's code. A JVM for each
# measurement, which is JMH's default, would spend most of the time warming up.
jvm="java -Xms1g -Xmx1g -XX:+UseSerialGC -XX:+AlwaysPreTouch -cp classes:lib/*"
set -f
for group in $($jvm bench.Main); do
  $jvm bench.Main "$group"
done
