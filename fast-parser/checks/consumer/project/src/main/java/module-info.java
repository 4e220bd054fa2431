module example {
    requires dev.twinmark;
}
