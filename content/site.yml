# Every key is optional. docs/configuration.md lists them all.
title: Offprint
description: A publishing engine for people who write and do research.
language: en-GB
author: The Offprint project
