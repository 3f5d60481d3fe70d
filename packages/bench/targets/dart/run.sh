dart main.dart
