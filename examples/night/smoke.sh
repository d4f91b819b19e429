#!/bin/sh
# Fails, and so rolls the night back, unless the repository in PPUTIL_REPO has the unit.
pputil dict export NSI/Units | grep "^$1,"
