// Stands in for ros2_control on Cyclone DDS. Each robot NAME gets the trajectory controllers
// /NAME/arm and /NAME/hand, and the topics /NAME/joint_states and /NAME/robot_description.
// The arms' trace goes to standard output, and grips and refusals to standard error.
//
//   ros2-peer URDF JOINT,JOINT,... NAME HOME,HOME,... [NAME HOME,HOME,...]...
#include <dds/dds.h>
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "messages.h"

enum { JOINTS = 16, POINTS = 128, ROBOTS = 4, CYCLES_A_ROW = 2 };
static const dds_time_t CYCLE = DDS_MSECS(5);
typedef trajectory_msgs_msg_dds__JointTrajectory_ Trajectory;

typedef struct {
  dds_time_t time;
  double q[JOINTS], v[JOINTS];
} Point;

// Point 0 is the state in which the trajectory found the controller.
typedef struct {
  dds_entity_t reader;
  int joints, points;
  char *names[JOINTS];
  Point now, path[POINTS + 1];
} Controller;

typedef struct {
  const char *name;
  Controller arm, hand;
  dds_entity_t states;
} Robot;

static dds_entity_t participant;
static volatile sig_atomic_t ending;

static void end(int signal) { ending = signal; }

static dds_entity_t open_topic(const dds_topic_descriptor_t *type, const char *robot,
                               const char *name, bool writes, bool keeps) {
  char full[200];
  snprintf(full, sizeof full, "rt/%s/%s", robot, name);
  dds_qos_t *qos = dds_create_qos();
  dds_qset_reliability(qos, DDS_RELIABILITY_RELIABLE, DDS_MSECS(1));
  if (keeps) dds_qset_durability(qos, DDS_DURABILITY_TRANSIENT_LOCAL);
  dds_entity_t topic = dds_create_topic(participant, type, full, NULL, NULL);
  dds_entity_t made = (writes ? dds_create_writer : dds_create_reader)(participant, topic, qos, NULL);
  dds_delete_qos(qos);
  if (made < 0) {
    fprintf(stderr, "cannot open %s\n", full);
    exit(2);
  }
  return made;
}

// Refuses what joint_trajectory_controller refuses.
static const char *replace(Controller *c, const Trajectory *message) {
  int points = message->points._length;
  if ((int)message->joint_names._length != c->joints) return "not all joints";
  if (points < 1 || points > POINTS) return "no points, or too many";
  dds_time_t start = DDS_SECS(message->header.stamp.sec) + message->header.stamp.nanosec;
  Point path[POINTS + 1] = {c->now};
  for (int k = 1; k <= points; k++) {
    const trajectory_msgs_msg_dds__JointTrajectoryPoint_ *point = &message->points._buffer[k - 1];
    path[k].time = (start ? start : c->now.time) + DDS_SECS(point->time_from_start.sec) +
                   point->time_from_start.nanosec;
    if (k > 1 && path[k].time <= path[k - 1].time) return "times do not rise";
    if ((int)point->positions._length != c->joints || (int)point->velocities._length != c->joints)
      return "a point lacks numbers";
    for (int j = 0; j < c->joints; j++) {
      int i = 0;
      while (i < c->joints && strcmp(message->joint_names._buffer[i], c->names[j])) i++;
      if (i == c->joints) return "an unknown joint";
      path[k].q[j] = point->positions._buffer[i];
      path[k].v[j] = point->velocities._buffer[i];
      if (k == points && fabs(path[k].v[j]) > 1.2e-7) return "the last speed is not zero";
    }
  }
  if (path[points].time < c->now.time) return "it ends in the past";
  memcpy(c->path, path, sizeof path);
  c->points = points;
  return NULL;
}

static void listen_to(Controller *c) {
  void *sample = NULL;
  dds_sample_info_t info;
  if (dds_take(c->reader, &sample, &info, 1, 1) > 0) {
    const char *refusal = info.valid_data ? replace(c, sample) : NULL;
    if (refusal) fprintf(stderr, "refused: %s\n", refusal);
    dds_return_loan(c->reader, &sample, 1);
  }
}

// Cubic Hermite interpolation.
static void move(Controller *c, dds_time_t time) {
  int k = 0;
  while (k < c->points && c->path[k + 1].time <= time) k++;
  if (k < c->points) {
    const Point *a = &c->path[k], *b = a + 1;
    double h = (b->time - a->time) * 1e-9, t = (time - a->time) * 1e-9;
    for (int j = 0; j < c->joints; j++) {
      double mean = (b->q[j] - a->q[j]) / h;
      double c2 = (3 * mean - 2 * a->v[j] - b->v[j]) / h;
      double c3 = (a->v[j] + b->v[j] - 2 * mean) / (h * h);
      c->now.q[j] = a->q[j] + t * (a->v[j] + t * (c2 + t * c3));
      c->now.v[j] = a->v[j] + t * (2 * c2 + 3 * t * c3);
    }
  } else if (c->points > 0) {
    c->now = c->path[k];
  }
  c->now.time = time;
}

// The hand comes first and the arm's joints backwards, so that only names can match them.
static void report(Robot *robot) {
  int count = robot->arm.joints + 1;
  char *names[JOINTS + 1] = {robot->hand.names[0]};
  double q[JOINTS + 1] = {robot->hand.now.q[0]};
  for (int j = 1; j < count; j++) {
    names[j] = robot->arm.names[count - 1 - j];
    q[j] = robot->arm.now.q[count - 1 - j];
  }
  dds_time_t time = robot->arm.now.time;
  sensor_msgs_msg_dds__JointState_ state = {
      .header = {{time / DDS_NSECS_IN_SEC, time % DDS_NSECS_IN_SEC}, ""},
      .name = {count, count, names, false},
      .position = {count, count, q, false}};
  dds_write(robot->states, &state);
}

static void set_up(Robot *robot, char *urdf, const char *joints, const char *name, char *home) {
  const dds_topic_descriptor_t *type = &trajectory_msgs_msg_dds__JointTrajectory__desc;
  robot->name = name;
  for (char *j = strtok(strdup(joints), ","); j && robot->arm.joints < JOINTS; j = strtok(NULL, ",")) {
    robot->arm.now.q[robot->arm.joints] = strtod(home, &home);
    home += *home == ',';
    robot->arm.names[robot->arm.joints++] = j;
    printf(",%s/q%d", name, robot->arm.joints);
  }
  robot->hand.names[robot->hand.joints++] = "finger";
  robot->arm.reader = open_topic(type, name, "arm/joint_trajectory", false, false);
  robot->hand.reader = open_topic(type, name, "hand/joint_trajectory", false, false);
  robot->states = open_topic(&sensor_msgs_msg_dds__JointState__desc, name, "joint_states", true, false);
  dds_write(open_topic(&std_msgs_msg_dds__String__desc, name, "robot_description", true, true),
            &(std_msgs_msg_dds__String_){urdf});
}

int main(int argc, char **argv) {
  static Robot robots[ROBOTS];
  static char urdf[1 << 20];
  int count = (argc - 3) / 2;
  FILE *file = count >= 1 && count <= ROBOTS ? fopen(argv[1], "r") : NULL;
  if (!file || !fread(urdf, 1, sizeof urdf - 1, file)) {
    fprintf(stderr, "usage: ros2-peer URDF JOINT,JOINT,... NAME HOME,HOME,...\n");
    return 2;
  }
  participant = dds_create_participant(0, NULL, NULL);
  printf("time");
  for (int r = 0; r < count; r++) set_up(&robots[r], urdf, argv[2], argv[3 + 2 * r], argv[4 + 2 * r]);
  printf("\n");
  signal(SIGTERM, end);

  // A peer that was kept from the processor catches up before it takes new trajectories.
  dds_time_t start = dds_time();
  for (long cycle = 0, rows = 0; !ending; cycle++) {
    dds_time_t time = start + cycle * CYCLE, early = time - dds_time();
    if (early > 0) dds_sleepfor(early);
    bool records = cycle % CYCLES_A_ROW == 0 && robots[0].arm.points > 0;
    if (records) printf("%.2f", rows++ * CYCLES_A_ROW * CYCLE * 1e-9);
    for (Robot *robot = robots; robot < robots + count; robot++) {
      bool closed = robot->hand.now.q[0] > 0.5;
      move(&robot->arm, time);
      move(&robot->hand, time);
      if (closed != (robot->hand.now.q[0] > 0.5))
        fprintf(stderr, "%s %s\n", robot->name, closed ? "opens" : "closes");
      for (int j = 0; records && j < robot->arm.joints; j++) printf(",%.7f", robot->arm.now.q[j]);
      report(robot);
      if (early > -CYCLE) listen_to(&robot->arm), listen_to(&robot->hand);
    }
    if (records) printf("\n");
  }
  return dds_delete(participant) < 0;
}
