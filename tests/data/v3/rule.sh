#!/bin/sh
while read -r _; do echo '{"case": "II", "label": "always II"}'; done
